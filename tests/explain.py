"""Usage: explain.py PROGRAM PART

Reads every level of many explanations, and checks what they state by enumeration. It reads the
sentences as well as the JSON keys, because the sentences are what a student sees.
"""
import json
import random
import re
import subprocess
import sys
from collections import Counter

SMALL = 130
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
made = Counter()


def explanations(program, scripts):
    text = "".join(f"{script}\nexplain all\n" for script in scripts)
    done = subprocess.run([program, "--json"], input=text, capture_output=True, encoding="utf-8", check=True)
    found = [line for line in map(json.loads, done.stdout.splitlines()) if "steps" in line]
    assert len(found) == len(scripts)
    return zip(scripts, found)


def amount(form):
    return int(form["coefficient"]) * int(form["p"]) ** form["exponent"]


def arithmetic(written):
    """The value of a sum or product as a step writes it."""
    written = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "**" + raised[0].translate(RAISED), written)
    return eval(written.replace("−", "-").replace("·", "*"))


def polynomial(side):
    """The coefficients of y², xy, y, x³, x², x and 1, whatever the variables are called."""
    side = re.sub("[₀-₉]", "", side).lower().replace(" − ", " + −")
    found = dict.fromkeys(["y²", "xy", "y", "x³", "x²", "x", ""], 0)
    for term in side.split(" + "):
        sign, digits, monomial = re.fullmatch(r"(−?)(\d*)(.*)", term).groups()
        found[monomial] += (-1 if sign else 1) * int(digits or 1)
    return list(found.values())


def congruence_of(written):
    left, right = map(polynomial, written.split(" ≡ "))
    return left[:3] + right[3:]


def solutions(c, n):
    return [(x, y) for x in range(n) for y in range(n)
            if ((c[0] * y + c[1] * x + c[2]) * y - ((c[3] * x + c[4]) * x + c[5]) * x - c[6]) % n == 0]


def is_singular(c, x, y, p):
    return (2 * c[0] * y + c[1] * x + c[2]) % p == 0 and (c[1] * y - (3 * c[3] * x + 2 * c[4]) * x - c[5]) % p == 0


def check_congruence(step):
    c, n = list(map(int, step["congruence"])), int(step["p"]) ** step["k"]
    shown = re.search(r"\n(.* ≡ .*)  \(mod (.*)\)", step["text"])
    if shown and "…" not in shown[0]:
        assert congruence_of(shown[1]) == c and arithmetic(shown[2]) == n
    if n <= SMALL:
        assert len(solutions(c, n)) == amount(step["solutions"])
        made["congruences"] += 1


def check_table(step):
    c, n = list(map(int, step["congruence"])), int(step["p"]) ** step["k"]
    rows = re.findall(r"^\|solutions\|(.*)$", step["text"], re.M)
    if rows and n <= SMALL:
        per_x = Counter(x for x, _ in solutions(c, n))
        assert [int(cell) for row in rows for cell in row.split("|")] == [per_x[x] for x in range(n)]
        made["tables"] += 1


def check_level(step):
    p = int(step["p"])
    c = congruence_of(re.search(r"reads (.*?)\. ", step["text"])[1])
    points = solutions(c, p)
    singular = sum(is_singular(c, x, y, p) for x, y in points)
    assert (step["smooth"], step["singular"]) == (len(points) - singular, singular)
    made["levels"] += 1


def check_substitution(step, smaller):
    """The congruence before the division has the multiplicity's part of solutions more."""
    for line in smaller:
        shown = re.findall(r"\n(.* ≡ .*)  \(mod (.*)\)", line["text"])
        if len(shown) == 2 and "…" not in line["text"]:
            (before, n), (after, m) = [(congruence_of(f), arithmetic(modulus)) for f, modulus in shown]
            assert before == [c * (n // m) for c in after]
            assert after == list(map(int, step["congruence"]))
            made["substitutions"] += 1


def check_arithmetic(text):
    """Every chain such as 4·5⁶ = 62500 that has no letter in it."""
    number = r"\(?−?\d+[⁰¹²³⁴⁵⁶⁷⁸⁹]*\)?"
    for chain in re.finditer(rf"(?:^|(?<=[a-z,:] )|(?<== ))({number}(?:(?:·| [+−=] ){number})+)(?=[.,;]( |$)| [a-z]{{2}})", text):
        if " = " in chain[1] and chain[1].count("(") == chain[1].count(")"):
            assert len({arithmetic(side) for side in chain[1].split(" = ")}) == 1, chain[1]
            made["sums"] += 1
    for n, negation, p in re.findall(r"The number (−?\d+) is (not )?a square mod (\d+)\.", text):
        assert (pow(arithmetic(n), (int(p) - 1) // 2, int(p)) == 1) == (not negation)
        made["characters"] += 1


def check(script, report):
    steps = report["steps"]
    for step in steps:
        smaller = [s for s in steps if s["number"].rpartition(".")[0] == step["number"]]
        try:
            assert step["opens"] == bool(smaller)
            check_arithmetic(step["text"])
            if "congruence" in step:
                check_congruence(step)
                check_table(step)
                check_substitution(step, smaller)
            if step["kind"] == "level":
                check_level(step)
            if "count" in step and any("adds" in s for s in smaller):
                assert sum(amount(s["adds"]) for s in smaller if "adds" in s) == amount(step["count"])
                made["descents"] += 1
        except AssertionError as error:
            sys.exit(f"{script}; why {step['number']}\n{step['text']}\n{error}")


def draw_curve(draw, p):
    unit = lambda: draw.randint(-30, 30)
    kind = draw.randrange(4)
    if kind == 0:
        return str([unit() * p ** draw.randrange(3) for _ in range(5)])
    if kind == 1:
        return str([unit() * p ** draw.randrange(6), unit() * p ** draw.randrange(8)])
    root, twist = draw.randint(1, 9), p ** draw.randrange(4) if kind == 2 else 1
    return str([-3 * root**2 * twist**2, (2 * root**3 + unit() * p ** draw.randrange(7)) * twist**3])


def counts(program, draw):
    scripts = []
    for _ in range(700):
        p = draw.choice([2, 3, 5, 5, 7, 11, 37])
        question = draw.choice([f"lift {draw.randrange(14)} at {p}"] * 6 + [
            f"count mod {draw.randint(1, 400)}", f"count over GF({p}^3)", f"local {p}", f"series {p}"])
        scripts.append(f"curve {draw_curve(draw, p)}; {question}")
    for script, report in explanations(program, scripts):
        check(script, report)
    kinds = "congruences tables levels substitutions sums characters descents".split()
    assert all(made[kind] > 100 for kind in kinds), made


def add(P, Q, A, p):
    if P is None or Q is None:
        return P or Q
    if P[0] == Q[0] and (P[1] + Q[1]) % p == 0:
        return None
    z = (3 * P[0] ** 2 + A) * pow(2 * P[1], -1, p) if P == Q else (Q[1] - P[1]) * pow(Q[0] - P[0], -1, p)
    x = (z * z - P[0] - Q[0]) % p
    return x, (z * (P[0] - x) - P[1]) % p


def searches(program, draw):
    """Each multiple that a search shows is found again by adding one point at a time."""
    cases = [(draw.randint(1, 99), draw.randint(1, 99), p) for p in (461, 467, 1009, 2003, 4001) * 8]
    cases = [(A, B, p) for A, B, p in cases if (4 * A**3 + 27 * B * B) % p]
    for (A, B, p), (script, report) in zip(cases, explanations(program, [f"curve {A} {B}; trace {p}" for A, B, p in cases])):
        check(script, report)
        text = "\n".join(step["text"] for step in report["steps"])
        x, d, Px, Py = map(int, re.search(r"x = (\d+), where .* d = (\d+)\. .*?\((\d+), (\d+)\)", text).groups())
        assert d == (x**3 + A * x + B) % p and (Py**2 - Px**3 - A * d * d * Px - B * d**3) % p == 0, script
        multiples = [None]
        while len(multiples) < 2 * p:
            multiples.append(add(multiples[-1], (Px, Py), A * d * d, p))
        shown = re.findall(r"^\|(\d+)\|(O|\(.*\))$", text, re.M) + re.findall(r"(?<![+−] )\b(\d+)P (?:is|=(?: \d*P \+ \d*P =)?) (O|\(.*?\))", text)
        assert len(shown) > 10, script
        for n, point in shown:
            assert str(multiples[int(n)] or "O") == point, (script, n)
        order = int(re.search(r"so the order is (\d+)\.", text)[1])
        squares = Counter(y * y % p for y in range(p))
        assert order == 1 + sum(squares[(u**3 + A * d * d * u + B * d**3) % p] for u in range(p)), script


def two_squares(program, draw):
    """The numbers in the working for j = 0 and 1728 are what it says they are."""
    primes = [p for p in range(461, 700) if all(p % q for q in range(2, 27))]
    cases = [(w, draw.choice([1, draw.randint(2, 400)]), p) for p in primes for w in (4, 6)]
    scripts = [f"curve {c if w == 4 else 3 * p} {c if w == 6 else 0}; trace {p} by formula" for w, c, p in cases]
    for (w, c, p), (script, report) in zip(cases, explanations(program, scripts)):
        check(script, report)
        text = "\n".join(step["text"] for step in report["steps"]).replace("−", "-")
        found = lambda pattern: map(int, re.search(pattern, text).groups())
        squares = Counter(y * y % p for y in range(p))
        trace = p - sum(squares[(x**3 + (c * x if w == 4 else c)) % p] for x in range(p))
        if p % w != 1:
            assert trace == 0 and "the trace is 0" in text, script
            continue
        d, (u, v) = w - 3, found(r"Here u = (-?\d+) and v = (\d+)")
        assert p == u * u + d * v * v and u % (4 if w == 4 else 3) == 1, script
        base, z = found(r"number (\d+) gives z = (\d+)")
        assert pow(base, p // w, p) == z and z * z % p != 1, script
        for a, b, rest in re.findall(r"^\|(\d+)\|(\d+)\|(\d+)$", text, re.M):
            assert int(a) % int(b) == int(rest), script
        last, other = found(r"indeed p - (\d+)² = (?:3·)?(\d+)²")
        assert p == last**2 + d * other**2, script
        power, residue, stated = found(r"(?s)\^e ≡ (\d+)\. So a_p ≡ \S+ ≡ (\d+)\..*So a_p = (-?\d+)")
        assert power == pow(c, p // w, p) and residue == 2 * u * power % p == trace % p and stated == trace, script
        made["two squares"] += 1
    assert made["two squares"] > 20, made


def changes(program, draw):
    """Each change of variables in Tate's algorithm turns its equation into the next."""
    cases = [(draw_curve(draw, p), p) for p in (2, 2, 3, 5, 7) * 80]
    for script, report in explanations(program, [f"curve {E}; local {p}" for E, p in cases]):
        a1, a2, a3, a4, a6 = map(int, report["curve"])
        c = [1, a1, a3, 1, a2, a4, a6]
        side = lambda c, x, y: (c[0] * y + c[1] * x + c[2]) * y - ((c[3] * x + c[4]) * x + c[5]) * x - c[6]
        for step in report["steps"]:
            found = re.search(r"eplace (?:x by ([^y,:]*?))?(?: and )?(?:y by ([^,:]*))?(?:, and divide by (.*))?:\n(.*)", step["text"])
            if found and "." not in step["number"]:
                X, Y, after = polynomial(found[1] or "x"), polynomial(found[2] or "y"), congruence_of(found[4].replace("=", "≡"))
                for x, y in (0, 0), (1, 2), (-3, 5), (7, 1):
                    moved = side(c, X[5] * x + X[6], Y[2] * y + Y[5] * x + Y[6])
                    assert moved == side(after, x, y) * arithmetic(found[3] or "1"), (script, step["text"])
                c = after
                made["changes"] += 1
    assert made["changes"] > 100, made


if __name__ == "__main__":
    {"counts": counts, "searches": searches, "two_squares": two_squares,
     "changes": changes}[sys.argv[2]](sys.argv[1], random.Random(10))
    print(dict(made))
