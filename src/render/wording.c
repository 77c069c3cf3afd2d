/* The sentences of a derivation, in the small language of fill.h. */
#include "render/fill.h"
#include "render/forms.h"
#include "steps/step.h"

#define PUT "put ${substitution}$ and divide by ${divisor}$:"
#define STATED                                                                                     \
    "\n{congruence}\n[solutions.coefficient?[k?Each of its ${$solutions}$ solutions|Mod 1 all is " \
    "zero, so it has one solution, which] counts [multiplicity?${^multiplicity}$ times|once]|It "  \
    "has no solution]."
#define VALUATIONS "$v(A) = {v_A}$ and $v(B) = {v_B}$: row {row} of the cusp table"
#define LIFTS "[k=1?|, and each lifts in ${^k-1}$ ways]"
#define ABOVE "Above the node lie "

static const char *const sentences[STEP_KIND_COUNT] = {
    [STEP_ZERO_RING] = "Mod 1 there is only the pair $(0, 0)$, and it solves every equation.",
    [STEP_ENUMERATION] = "Each of the {size} values of $x$ was looked up in a table of squares, "
                         "which gave {value} solutions. To see why, count again by formula.",
    [STEP_FACTORS] = "${modulus} = {*factors}$. A solution mod {modulus} is a choice of one "
                     "solution modulo each of these prime powers, so their counts multiply.",
    [STEP_FACTOR] = "Take the factor ${^k}$.",
    [STEP_PRODUCT] = "The product of the counts is ${*parts} = {value}$.",
    [STEP_SHORT_MODEL] =
        "As 2 and 3 are invertible here, completing the square and the cube matches the solutions "
        "one to one with those of a short equation. From $c₄ = {c4}$ and $c₆ = {c6}$ it has $A = "
        "−27c₄$ and $B = −54c₆$:\ny² = {cubic x:A:B}",
    [STEP_SUM] = "In all, ${+parts} = {$total}$.",
    [STEP_TRACE] = "The trace is $p$ less the count: ${p} − {points} = {trace}$.",

    [STEP_GOOD] = "{p} does not divide the discriminant, so the reduction is good: every point mod "
                  "{p} is smooth. The number of affine points is {points}, found by {algorithm}.",
    [STEP_GOOD_LIFT] = "By Hensel's lemma each lifts to ${^k}$ in ${^k-1}$ ways: ${=count}$.",
    [STEP_SMOOTH_LIFT] = "[k=1?The smooth points give {smooth} solutions|Each of the {smooth} "
                         "smooth points lifts to ${^k}$ in ${^k-1}$ ways (Hensel): ${=count}$].",
    [STEP_SINGULAR_POINT] =
        "Mod {p} nothing needs lifting, so the singular [count.coefficient=1?point is one more "
        "solution|points are {$count} more solutions].",

    [STEP_NODE] = "Mod {p} the cubic is ${(x:double_root}²{(x:simple_root}$. Its double root makes "
                  "a node at $({double_root}, 0)$, of depth $m = v(Δ) = {m}$.",
    [STEP_SPLIT] =
        "The tangents at the node have slopes $±√{slope_squared}$. As {slope_squared} is a square "
        "mod {p}, $η = +1$: the node is split, and that leaves $p − 2 = {smooth}$ smooth points.",
    [STEP_NONSPLIT] = "The tangents at the node would have slopes $±√{slope_squared}$. As "
                      "{slope_squared} is no square mod {p}, $η = −1$: the node is non-split, and "
                      "that leaves $p = {smooth}$ smooth points.",
    [STEP_SPLIT_SHALLOW] = "$k = {k}$ is at most $m = {m}$, so the two branches still cross. " ABOVE
                           "$((k − 1)(p − 1) + 1)·p^(k−1) = {=count}$ solutions.",
    [STEP_SPLIT_DEEP] = "$k = {k}$ exceeds $m = {m}$, so the two branches have parted. " ABOVE
                        "$(m − 1)(p − 1)·p^(k−1) = {=count}$ solutions.",
    [STEP_NONSPLIT_SHALLOW] =
        "$k = {k}$ is at most $m = {m}$. With no tangent to follow, a solution must stay close to "
        "the node. " ABOVE "$p^(2⌊k/2⌋) = {=count}$ solutions.",
    [STEP_NONSPLIT_ODD] = "$k = {k}$ exceeds $m = {m}$, which is odd. Near a non-split node only "
                          "even valuations occur, so no solution lies above it.",
    [STEP_NONSPLIT_EVEN] = "$k = {k}$ exceeds $m = {m}$, which is even. " ABOVE
                           "$(p + 1)·p^(k−1) = {=count}$ solutions.",

    [STEP_CUSP] =
        "Mod {p} the curve is $y² = x³$: a cusp at $(0, 0)$, with {smooth} smooth points.",
    [STEP_ABOVE_CUSP] = "Above the cusp {p} divides $x$ and $y$, so " PUT STATED,
    [STEP_FORCE_Y] =
        "The right side is 0 mod {p}, so {p} divides $Y$. In the equation in $x$ and $y$, " PUT
            STATED,
    [STEP_FORCE_X] =
        "Mod {p} this says $X³ ≡ 0$, so {p} divides $X$. In the equation in $x$ and $y$, " PUT
            STATED,
    [STEP_SCALING] =
        "Now {p} divides every coefficient: the equation is not minimal. To scale it down, " PUT
            STATED,
    [STEP_ROW] = VALUATIONS ", whose formula holds from $k = h = {h}$ on.[row=8? The count starts "
                            "afresh, with $x$ and $y$ for $X$ and $Y$.|]",
    [STEP_BELOW_THRESHOLD] = VALUATIONS ". But $k = {exponent}$ is below its threshold $h = {h}$: "
                                        "the modulus runs out before the row can matter.",
    [STEP_EXHAUSTED] = "The modulus is used up, and that one solution is all.",
    [STEP_NO_LIFT] = "Above the cusp ${p}²$ divides $y²$, $x³$ and $Ax$, but not $B = {constant}$. "
                     "So the cusp does not lift.",
    [STEP_CONSTANT] =
        "Mod {p} this says $0 ≡ {constant}$, which is false. So the cusp does not lift.",
    [STEP_LINEAR] = "Mod {p} the congruence is linear in $X$, with one $X$ for each $Y$. These {p} "
                    "points are smooth" LIFTS ": ${=count}$.",
    [STEP_SQUARE] = "Mod {p} this says $Y² ≡ {constant}$, a nonzero square. So $Y$ has two values "
                    "and $X$ is free. These $2·{p}$ points are smooth" LIFTS ": ${=count}$.",
    [STEP_NONSQUARE] =
        "Mod {p} this says $Y² ≡ {constant}$, which is not a square. So the cusp does not lift.",
    [STEP_SIMPLE_ROOTS] =
        "The residual cubic ${cubic X:a:b}$ has $D = 4a³ + 27b² = {D}$, which is prime to {p}: "
        "type $I₀*$. Mod {p} it has [R?the simple root[R=1?|s] {,roots}. Each root gives ${^k}$ "
        "solutions, so|no root, so] $K{_k} = {=count}$.",
    [STEP_DOUBLE_ROOT] = "The residual cubic $X³ + aX + b = {cubic X:a:b}$ is "
                         "${(X:double_root}²{(X:simple_root}$ mod {p}: it has a double root. $D = "
                         "4a³ + 27b² = {D}$, so $m = v(D) = {m}$[m?: type $I{_m}*$|].",
    [STEP_RAMIFIED_SHALLOW] = "The exponent {k} is at most $m$, so the double root counts like the "
                              "simple one: $K{_k} = {=count}$.",
    [STEP_RAMIFIED_DEEP] =
        "The exponent {k} exceeds $m$, and with $D₀ = D/p^m$ the sign is $ε = "
        "χ(−D₀[m_is_odd?·2ab|]) = χ({character_of}) = {±epsilon}$. The simple root gives ${^k}$ "
        "solutions and the double root $1 + ε$ times as many: $K{_k} = {=count}$.",
    [STEP_COMPRESSION] =
        "The equation can be scaled down $t = {t}$ [t=1?time|times] from here. On the way, the "
        "smooth points give $(p^t − 1)·p^(k−1) = {=count}$ solutions.",
    [STEP_RESIDUAL] =
        "The scalings have divided the equation by ${divisor}$ in all, and leave:" STATED,

    [STEP_DESCENT] = "The paper's formulas stop at $p = 5$. At {p}, count the smooth points mod "
                     "{p} by Hensel's lemma, substitute at the singular ones, and repeat.",
    [STEP_LEVEL] = "Mod {p} [multiplicity?this congruence|the equation] has [smooth?{smooth}|no] "
                   "smooth [smooth=1?point|points] and [singular?{singular}|no] singular "
                   "[singular=1?one|ones].[smooth?[k=1?| Each smooth point lifts in ${^k-1}$ ways: "
                   "${=count}$.]|]",
    [STEP_AT_POINT] = "The singular point is $({x0}, {y0})$. Substitute $([x0?{x0} + |]{p}X, "
                      "[y0?{y0} + |]{p}Y)$ and divide by ${^content}$:" STATED,
    [STEP_ALONG_LINE] = "They fill a line, so only one variable is refined. Substitute $([x0?{x0} "
                        "+ |][!x0?|{p}]X, [y0?{y0} + |][slope?[slope=1?|{slope}]X + "
                        "|][!y0?|{p}]Y)$ and divide by ${^content}$:" STATED,
    [STEP_DESCENT_REST] = "The descent ends after {levels} more [levels=1?level|levels] of this "
                          "kind, with ${=count}$ solutions.",
    [STEP_DESCENT_TAIL] = "As $Δ = 0$, the levels repeat as long as the modulus lasts. Summed in "
                          "closed form, they give ${=count}$ solutions.",

    [STEP_BASE_FIELD] = "Over GF({p}) the affine count is {points} (reduction: {reduction}). So "
                        "its trace is $a = {trace}$.",
    [STEP_RECURRENCE] =
        "Start from $s₀ = 2$ and $s₁ = a$, and put $s_j = a·s_(j−1) − p·s_(j−2)$. From $s₁$ on "
        "this gives ${,terms}$ and so forth. The count is $p^k − s_k = {^k} − {)s} = {value}$.",
    [STEP_SINGULAR_FIELD] = "For a singular cubic the trace over GF(${^k}$) is $a^k = {s}$. So the "
                            "count is ${^k} − {)s} = {value}$.",

    [STEP_BOX] = "The term all_moduli counts in its own way. With $m = {m}$, a solution mod {n} is "
                 "a zero of\nE = (y² + m − x³[a? − [a=1?|{a}]x|] − {n}z)²\nin the box $x, y < {n}$ "
                 "and $z < T = {T}$, which has {#cells} cells.",
    [STEP_WIDTH] = "In the box $E ≤ 2^w$, for the width $w = {w}$. Each cell gets the $2w$ bits of "
                   "$δ(E) = (2^w − 1)(2^w + 1 − E)$. All $2w$ are ones where $E = 0$, and exactly "
                   "$w$ are ones everywhere else.",
    [STEP_PACKING] = "Side by side the cells make one integer $M$, of {#bits} bits. Fifteen "
                     "products of geometric progressions give $M$ without looking at a single "
                     "cell. Collected by their last factor, they give it a slab at a time.",
    [STEP_WEIGHT] = "Counting its ones gives $HW(M) = {weight}$. Each cell has $w$ and each "
                    "solution $w$ more, so the count is ${weight}/{w} − {cells} = {value}$.",
    [STEP_POWER] = "Put $x = 2{'w}$ into $({cubic x:a:b}){'e}$. This power has {#bits} bits, and "
                   "its digits in base $x$ are the coefficients of the polynomial.",
    [STEP_DIGIT] = "Digit {index} is $c{_index} = {digit}$, the Hasse invariant. By Euler's "
                   "criterion it is congruent to the trace mod {p}, which leaves $r = {r}$.",
    [STEP_RECENTRE_LOW] = "The trace is at most $2√{p}$ in size. As $r² ≤ 4p$, it is $r = {trace}$ "
                          "itself, and the count mod {p} is {points}.",
    [STEP_RECENTRE_HIGH] = "The trace is at most $2√{p}$ in size. As $r² > 4p$, it is $r − p = "
                           "{trace}$, and the count mod {p} is {points}.",
    [STEP_EXTENSION_TERM] =
        "The numbers $t_j = s_j + 2p^j$, where $s_j$ is the trace over GF($p^j$), are the digits "
        "of one quotient $F$ in base $2{'W}$. It has {#bits} bits and ends with $t{_k} = {t}$, so "
        "the count is $3p^k − t_k = {value}$.",
    [STEP_SINGULAR_TERM] = "The cubic is singular, so its trace $a$ is 0, 1 or $−1$, and the term "
                           "gives $p^k − a^k = {value}$.",
    [STEP_PRIME_POWER_TERM] =
        "The answer itself came from the term prime_power, which holds every case of this "
        "derivation times its indicator. It gives the same {value}.",
    [STEP_CROSS_CHECK] = "That is the term's answer. The formulas reach it by another road:",
};

/* A count inside a descent stands for more solutions of the first equation. */
static const char WEIGHTED[] =
    " With the multiplicity ${^multiplicity}$, that adds ${$adds}$ to the count.";

step_kind step_kind_of(const record *fields)
{
    size_t kind = 0;
    while (kind + 1 < STEP_KIND_COUNT && !record_is(fields, "kind", step_names[kind]))
        kind++;
    return (step_kind)kind;
}

void step_wording(text *out, const record *current)
{
    fill(out, sentences[step_kind_of(current)], current);
    if (record_small(current, "multiplicity") > 0 &&
        mpz_sgn(record_big(record_get(current, "adds"), "coefficient")) != 0)
        fill(out, WEIGHTED, current);
}
