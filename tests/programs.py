"""Seeded terms with awkward names and shapes, exported and given to gp, Python and pdflatex.

Usage: programs.py ECTERM names|helpers gp|python, or programs.py ECTERM notation|pages
"""
import builtins
import keyword
import random
import re
import subprocess
import sys

ECTERM = sys.argv[1]
RUNNERS = {"gp": ["gp", "-qf", "-s", "64M"], "python": [sys.executable, "-"]}
draw = random.Random(11)


def output(command, text):
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    return done.stdout, done.stderr


def ecterm(script):
    said, complaints = output([ECTERM, "-t"], script + "\n")
    assert "error" not in complaints, complaints
    return said


def run(language, program):
    said, complaints = output(RUNNERS[language], program)
    assert not complaints, complaints
    return said


def accepted(names):
    """Those that ecterm lets a def and a parameter have."""
    script = "".join(f'def {n}({n}) = {n}; if({n}(1) == 1, "{n}", 0)\n' for n in names)
    return [n for n in output([ECTERM, "-t", "--keep-going"], script)[0].split() if n in names]


def agree(language, definitions, calls):
    """`calls` are arguments for the def called probe."""
    expected = ecterm(definitions + "".join(f"\nprobe({c})" for c in calls)).split()
    program = ecterm(f"{definitions}\nshow probe as {language}")
    found = run(language, program + "".join(f"print(probe({c}))\n" for c in calls)).split()
    assert len(found) == len(calls), found[:9]
    for call, one, other in zip(calls, expected, found):
        assert one == other, f"{definitions[:999]}\nat {call}: {one} in ecterm, {other} in {language}"


def names(language):
    words = set(dir(builtins) + keyword.kwlist + ["__debug_", "__builtins_", "__name_", "math", "comb"])
    if language == "gp":
        words = set(re.findall(r"\b[A-Za-z]\w*", run("gp", "default(lines, 0);\n\\c\n")))
    helpers = "monus floor_div floor_mod next_prime binomial_ ispseudoprime jacobi x y n k p".split()
    words = accepted(sorted(words | set(helpers)))
    assert len(words) > 100
    natives = "(n -. 1) + n // 2 % 9 + hw(n) + binomial(n, 2) + nextprime(n) + legendre(n, 10007)"
    lines = [f"def {w}({w}) = {w} + {i}" for i, w in enumerate(words)]
    lines += [f"def part{i}(n) = " + " + ".join(f"{w}(n)" for w in words[i:i + 50])
              for i in range(0, len(words), 50)]
    parts = " + ".join(f"part{i}(n)" for i in range(0, len(words), 50))
    agree(language, "\n".join(lines) + f"\ndef probe(n) = {parts} + {natives}", [7])

    # Families that a careless renaming would merge, in every role at once.
    for _ in range(8):
        stem = draw.choice(["x", "ab", "sigma", "lambda", "I", "monus", "print", "next_prime"])
        family = [a + stem + b for a in ("", "_", "u_") for b in ("", "_", "__")]
        draw.shuffle(family)
        defs, variables = family[:4], family[4:6]
        inside = draw.sample([w for w in family if w not in variables], 5)
        operands = inside + variables + ["binomial_"] + [f"{d}({draw.choice(inside)})" for d in defs]
        script = [f"{v} = {draw.randrange(99)}" for v in variables]
        script += [f"def {d}({d}) = {d}^2 + {i}" for i, d in enumerate(defs)]
        script += [f"def probe({', '.join(inside[:3])}, binomial_, binomial) = binomial(binomial, 2) + "
                   + " + ".join(f"{1000**i}*{w}" for i, w in enumerate(operands))
                   + f" where {inside[3]} = 17, {inside[4]} = 19"]
        agree(language, "\n".join(script), ["2, 3, 5, 7, 11"])

    # A name that collides with nothing is the one that version 1.0.0 wrote.
    program = ecterm(f"def copy(ab, x, sum, a_, _t) = x\nshow copy as {language}")
    assert ("copy(ab_, x, sum_, a__, u_t_)" if language == "gp" else "copy(ab, x, sum, a__, _t)") in program
    assert "is called" not in program
    assert "def hex(n)" in ecterm("def hex(n) = n\nshow hex as python")
    assert "print is called print_ here" in ecterm(f"def print(n) = n\nshow print as {language}")


def helpers(language):
    small = list(range(-9, 10)) + [2**64, -2**64 - 1, 6**50]
    pairs = [(a, b) for a in small for b in small]
    # Strong pseudoprimes to many bases, Lucas pseudoprimes, squares of Wieferich primes, and primes.
    hard = [3215031751, 2152302898747, 3825123056546413051, 318665857834031151167461,
            3317044064679887385961981, 1093**2, 3511**2, 10877, 27971, 29681, 30739, 2**128 + 1,
            2**67 - 1, 2**89 - 1, 2**521 - 1, 2**255 - 19]
    cases = {"a // b*1000 + a % b": [p for p in pairs if p[1]],
             "(a -. b) + 3*gcd(a, b, 0) + 5*min(a, b, 2) + 7*max(a, b) + bits(a) + hw(a*a)": pairs,
             "vp(a, b) + 100*nu2(a)": [(a, b) for a, b in pairs if a and b > 1],
             "binomial(a, b)": [p for p in pairs if abs(p[1]) < 10]
                               + [(10**30, 10**30 - 2), (5, 10**30), (-1, 10**30 + 1), (-2, -10**30)],
             "legendre(a, b)": [(a, p) for a in small for p in (3, 5, 7, 10007, 2**89 - 1)],
             "isprime(a)": [(a, 0) for a in small + hard + list(range(9900, 13000))],
             "nextprime(a)": [(a, 0) for a in small + [3317044064679887385961980]]}
    for formula, arguments in cases.items():
        agree(language, f"def probe(a, b) = {formula}", [f"{a}, {b}" for a, b in arguments])
    for call in "vp(0, 2)", "vp(4, 1)", "nu2(0)", "hw(-1)", "legendre(2, 9)", "legendre(1, 2)":
        program = ecterm(f"def probe() = {call}\nshow probe as {language}")
        assert " needs " in output(RUNNERS[language], program + "print(probe())\n")[1], call


def latex(definition):
    return ecterm(f"def {definition}\nshow {definition.split('(')[0]} as latex")


def notation():
    for formula, written in {"a % b * c": "(a mod b) * c", "a + b % c": "a + (b mod c)",
                             "a % b - c": "(a mod b) - c", "a % b % c": "(a mod b) mod c",
                             "a * b % c": "a * b mod c", "a % (b * c)": "a mod (b * c)"}.items():
        found = re.search("&= (.*)", latex(f"f(a, b, c) = {formula}"))[1]
        assert re.sub(r"\\left|\\right|\\b", "", found).replace(r"\cdot", "*") == written, found
    alike = "x1 x_1 x1_2 x_1_2 x_ x__ x___ G_0 alpha alpha_ alpha__".split()
    found = latex(f"f(a) = {' + '.join(alike)} + G0(a, a)").split("= ")[1].replace("(", " + ")
    spelt = [part.strip() for part in found.split("+")][:len(alike) + 1]
    assert len(set(spelt)) == len(alike) + 1, spelt


def expression(depth, words):
    if depth == 0 or draw.random() < 0.15:
        return draw.choice(words + [str(draw.randrange(10**draw.choice([1, 1, 9, 45])))])
    parts = [expression(depth - 1, words) for _ in range(draw.choice([2, 2, 3]))]
    joint = draw.choice(["+", "-.", "*", "/", "//", "%", "^", "call", "sign"])
    if joint == "call":
        return f"gcd({', '.join(parts)})"
    return f"(-{parts[0]})" if joint == "sign" else f"({f' {joint} '.join(parts)})"


def pages():
    """Prints a document."""
    wide = ["W" * 63, "M" * 18, "m" * 22, "n" * 34, "a_" + "W" * 16]
    definitions = [f"{w}f({', '.join(wide)}) = {w}^{w} + {w}2 where {w}2 = {w}/{w}" for w in wide]
    for shape in "(@ + 1)*x", "x/(1 + @)", "(@) // x", "x // (@)", "x^(@)", "(@)^x", "hw(@)", "-(@)", "x % (@)":
        for depth in 5, 12, 60:
            formula = "x"
            for _ in range(depth):
                formula = shape.replace("@", formula)
            definitions.append(f"f(x) = {formula}")
    definitions += [f"f(x) = x{f' {joint} x' * 150}" for joint in ("%", "//", "/", "-.")]
    definitions.append("f(x) = x where " + ", ".join(f"y{i} = x{'/(x' * 9}{')' * 9}" for i in range(15)))
    definitions.append(f"f({', '.join(f'x{i}' for i in range(200))}) = max(x1{', x2' * 200})")
    for i in range(60):
        words = ["x", "y_1"] + wide[i % 6:i % 6 + 1]
        definitions.append(f"f({', '.join(words)}) = {expression(2 + i % 4, words)}")
    print(r"\documentclass{article}\usepackage{amsmath}\begin{document}")
    print(ecterm("\n".join(f"def {d}\nshow {d.split('(')[0]} as latex" for d in definitions)))
    print(r"\end{document}")


if __name__ == "__main__":
    globals()[sys.argv[2]](*sys.argv[3:])
