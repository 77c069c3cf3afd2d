#include "render/typeset_symbols.h"

#include "base/memory.h"
#include "base/utf8.h"

typedef struct {
    uint32_t code;
    const char *latex;
} spelling;

/* clang-format off */
static const spelling symbols[] = {
    {U'−', "-"}, {U'·', "\\cdot"}, {U'×', "\\times"}, {U'÷', "\\div"}, {U'±', "\\pm"},
    {U'∓', "\\mp"}, {U'∸', "\\mathbin{\\dot-}"}, {U'≡', "\\equiv"}, {U'≢', "\\not\\equiv"},
    {U'≠', "\\ne"}, {U'≤', "\\le"}, {U'≥', "\\ge"}, {U'≈', "\\approx"}, {U'≅', "\\cong"},
    {U'∣', "\\mid"}, {U'∤', "\\nmid"}, {U'⇒', "\\Rightarrow"}, {U'⇐', "\\Leftarrow"},
    {U'⇔', "\\Leftrightarrow"}, {U'→', "\\to"}, {U'←', "\\gets"}, {U'↦', "\\mapsto"},
    {U'↑', "\\uparrow"}, {U'↓', "\\downarrow"}, {U'∈', "\\in"}, {U'∉', "\\notin"},
    {U'⊂', "\\subset"}, {U'∪', "\\cup"}, {U'∩', "\\cap"}, {U'∅', "\\emptyset"}, {U'∞', "\\infty"},
    {U'√', "\\surd"}, {U'…', "\\dots"}, {U'⋯', "\\cdots"}, {U'′', "{{}^\\prime}"},
    {U'½', "\\tfrac12"}, {U'∂', "\\partial"}, {U'∑', "\\Sigma"}, {U'∏', "\\Pi"}, {U'⌊', "\\lfloor"},
    {U'⌋', "\\rfloor"}, {U'⌈', "\\lceil"}, {U'⌉', "\\rceil"}, {U'⟨', "\\langle"},
    {U'⟩', "\\rangle"}, {U'✓', "\\checkmark"}, {U'✗', "\\times"}, {U'°', "{{}^\\circ}"},
    {U'ℓ', "\\ell"}, {U'ℤ', "\\mathbb{Z}"}, {U'ℚ', "\\mathbb{Q}"}, {U'𝔽', "\\mathbb{F}"},
    {U'µ', "\\mu"}, {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"},
    {U'ε', "\\varepsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'κ', "\\kappa"},
    {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'ν', "\\nu"}, {U'π', "\\pi"}, {U'ρ', "\\rho"},
    {U'σ', "\\sigma"}, {U'τ', "\\tau"}, {U'φ', "\\varphi"}, {U'χ', "\\chi"}, {U'ψ', "\\psi"},
    {U'ω', "\\omega"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Σ', "\\Sigma"}, {U'Π', "\\Pi"},
    {U'Φ', "\\Phi"}, {U'Ω', "\\Omega"}, {U'●', "\\bullet"}, {U'○', "\\circ"},
    {U'◆', "\\blacklozenge"}, {U'◇', "\\lozenge"},
    {U'∙', "\\cdot"}, {U'•', "\\bullet"}, {U'▶', "\\blacktriangleright"},
    {U'▲', "\\blacktriangle"},
};

static const spelling letters[] = {
    {U'à', "\\`{a}"}, {U'á', "\\'{a}"}, {U'â', "\\^{a}"}, {U'ã', "\\~{a}"}, {U'ä', "\\\"{a}"},
    {U'ç', "\\c{c}"}, {U'è', "\\`{e}"}, {U'é', "\\'{e}"}, {U'ê', "\\^{e}"}, {U'ë', "\\\"{e}"},
    {U'ì', "\\`{\\i}"}, {U'í', "\\'{\\i}"}, {U'î', "\\^{\\i}"}, {U'ï', "\\\"{\\i}"},
    {U'ñ', "\\~{n}"}, {U'ò', "\\`{o}"}, {U'ó', "\\'{o}"}, {U'ô', "\\^{o}"}, {U'õ', "\\~{o}"},
    {U'ö', "\\\"{o}"}, {U'ù', "\\`{u}"}, {U'ú', "\\'{u}"}, {U'û', "\\^{u}"}, {U'ü', "\\\"{u}"},
    {U'ý', "\\'{y}"}, {U'ă', "\\u{a}"}, {U'č', "\\v{c}"}, {U'ě', "\\v{e}"}, {U'ő', "\\H{o}"},
    {U'ř', "\\v{r}"}, {U'ş', "\\c{s}"}, {U'š', "\\v{s}"}, {U'ţ', "\\c{t}"}, {U'ž', "\\v{z}"},
    {U'À', "\\`{A}"}, {U'Á', "\\'{A}"}, {U'Â', "\\^{A}"}, {U'Ä', "\\\"{A}"}, {U'Ç', "\\c{C}"},
    {U'È', "\\`{E}"}, {U'É', "\\'{E}"}, {U'Î', "\\^{I}"}, {U'Ñ', "\\~{N}"}, {U'Ö', "\\\"{O}"},
    {U'Ü', "\\\"{U}"}, {U'ș', "\\c{s}"}, {U'ț', "\\c{t}"}, {U'ß', "\\ss{}"}, {U'å', "\\aa{}"},
    {U'ø', "\\o{}"}, {U'æ', "\\ae{}"}, {U'‘', "`{}"}, {U'’', "'{}"}, {U'“', "``{}"}, {U'”', "''{}"},
    {U'–', "--{}"}, {U'—', "---{}"}, {0xA0, "~"},
};
/* clang-format on */

static const char *look_up(uint32_t code, const spelling *table, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (table[i].code == code)
            return table[i].latex;
    return NULL;
}

const char *typeset_symbol(uint32_t code)
{
    return look_up(code, symbols, LENGTH_OF(symbols));
}

const char *typeset_letter(uint32_t code)
{
    return look_up(code, letters, LENGTH_OF(letters));
}

static char counterpart(uint32_t code, const char *forms, const char *plain)
{
    if (code < 0x80)
        return '\0';
    while (*plain != '\0' && utf8_next(&forms) != code)
        plain++;
    return *plain;
}

char typeset_raised(uint32_t code)
{
    return counterpart(code, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏᵐⁿᵖᵗ", "0123456789+-ijkmnpt");
}

char typeset_lowered(uint32_t code)
{
    return counterpart(code, "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙₚₓ", "0123456789+-ijkmnpx");
}
