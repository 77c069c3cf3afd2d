"""Usage: explain_groups.py PROGRAM PART

Reads every level of explanations in the group of a curve, and recomputes what their sentences state
with a group law of its own.
"""
import random
import re
import sys
from fractions import Fraction
from math import gcd, isqrt

from explain import RAISED, explanations, made

NUMBER = r"−?\d+(?:/\d+)?"
POINT = rf"O\b|\({NUMBER}, {NUMBER}\)"


def evaluate(written, letters):
    written = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "**" + raised[0].translate(RAISED), written)
    written = re.sub(r"(?<![\d*])\d+|[λA]|[axy][₁-₆]?",
                     lambda atom: f"F('{letters.get(atom[0], atom[0])}')", written)
    return eval(re.sub(r"(?<=[\d)])(?=[F(])", "*", written).replace("−", "-").replace("·", "*"), {"F": Fraction})


class Curve:
    """Mod n, or over Q if that is 0. The point at infinity is None."""

    def __init__(self, a, n):
        self.a, self.n = [Fraction(c) for c in a], n

    def reduce(self, q):
        q = Fraction(q)
        return q.numerator * pow(q.denominator, -1, self.n) % self.n if self.n else q

    def point(self, written):
        return None if written == "O" else tuple(self.reduce(c) for c in written.replace("−", "-")[1:-1].split(", "))

    def gradient(self, x, y):
        a1, a2, a3, a4, _ = self.a
        return 3 * x * x + 2 * a2 * x + a4 - a1 * y, 2 * y + a1 * x + a3

    def solutions(self):
        a1, a2, a3, a4, a6 = map(int, self.a)
        return [(x, y) for x in range(self.n) for y in range(self.n)
                if (y * y + a1 * x * y + a3 * y - x**3 - a2 * x * x - a4 * x - a6) % self.n == 0]

    def smooth(self):
        return [P for P in self.solutions() if gcd(self.n, *map(int, self.gradient(*P))) == 1]

    def negate(self, P):
        return P and (P[0], self.reduce(-P[1] - self.a[0] * P[0] - self.a[2]))

    def add(self, P, Q):
        if P is None or Q is None:
            return P or Q
        if Q == self.negate(P):
            return None
        rise, run = self.gradient(*P) if P == Q else (Q[1] - P[1], Q[0] - P[0])
        slope = self.reduce(rise * self.reduce(1 / Fraction(run)))
        x = self.reduce(slope * slope + self.a[0] * slope - self.a[1] - P[0] - Q[0])
        return self.negate((x, P[1] + slope * (x - P[0])))

    def times(self, k, P):
        if k < 0:
            return self.negate(self.times(-k, P))
        total = None
        while k:
            total, P, k = self.add(total, P) if k % 2 else total, self.add(P, P) if k > 1 else P, k // 2
        return total

    def multiples(self, P):
        found = [None]
        while (following := self.add(found[-1], P)) is not None:
            found.append(following)
        return found


def check_formulas(text, E, letters):
    """Every side of a displayed chain has the same value, the one in letters too."""
    for line in re.findall(r"^(?:λ|[xy]₃|t|−y)[^\n]* [=≡] [^\n]*", text, re.M):
        chain, _, modulus = line.partition(" (mod ")
        ring = Curve(E.a, int(modulus[:-1])) if modulus else E
        name, *sides = re.split(" [=≡] ", chain)
        values = {ring.reduce(evaluate(side, letters)) for side in sides + [name] * name.startswith("−")}
        assert len(values) == 1, line
        letters[name] = values.pop()
        made["formulas"] += 1
    for a, b, n in re.findall(r"(\d+)·\(?(−?\d+)\)? ≡ 1 mod (\d+)", text):
        assert int(a) * evaluate(b, {}) % int(n) == 1
        made["inverses"] += 1
    for chain in re.findall(r"(?<=[a-z≡=] )\d+(?:[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[·/]\d+| [+−] \d+)* = \d[\d·⁰¹²³⁴⁵⁶⁷⁸⁹]*(?=[.,:] | mod|\.$)", text):
        assert len({evaluate(side, {}) for side in chain.split(" = ")}) == 1, chain
    if rows := re.findall(r"^\|[\d ]+\|(\d+)\|(−?\d+)$", text, re.M):
        assert all((int(rows[1][0]) * evaluate(t, {}) - int(r)) % int(rows[0][0]) == 0 for r, t in rows)


def check_points(text, E, points, letters):
    """A name gets its point where it is first given one, and every multiple is formed again."""
    for name, rest, stated in re.findall(rf"(?<![\d·−+] )(?<![\d·−])([PQG][₁₂]?) = (?:([^=,.]*) = )?({POINT})", text):
        if not rest or re.search("[PQG]", rest):
            points[name] = E.point(stated)
    for k, name, stated in re.findall(rf"(?<![\d+−] )(?<!\d)(−?\d+)([PQG][₁₂]?) = (?:[^=,.]* = )?({POINT})", text):
        assert E.times(int(evaluate(k, {})), points[name]) == E.point(stated), (k, name)
        made["multiples"] += 1
    for k in re.findall(r"(?:which is|Q₁ =) (\d+)·P₁", text):
        assert E.times(int(k), points["P₁"]) == points["Q₁"]
    if table := re.search(r"\|(?:multiple of |j\|j·)(P₁?)|\|i\|(Q₁?) − i·(\d+)(P₁?)", text):
        start, stride = (None, points[table[1]]) if table[1] else (points[table[2]], E.times(-int(table[3]), points[table[4]]))
        for k, stated in re.findall(rf"^\|(\d+)\|({POINT})$", text, re.M):
            assert E.add(start, E.times(int(k), stride)) == E.point(stated)
            made["rows"] += 1
    for names, stated in re.findall(rf"(\(x₁, y₁\) = \(x₂, y₂\)|\(x., y.\)) = ({POINT})", text):
        for index in set(re.findall("[₁₂]", names)):
            letters["x" + index], letters["y" + index] = E.point(stated)
    if given := re.search(rf"The negative of ({POINT}) is its mirror", text):
        letters["x"], letters["y"] = E.point(given[1])
        assert E.negate(E.point(given[1])) == E.point(re.search(rf"So it is ({POINT})", text)[1])
    if stated := re.search(rf"\nSo the sum is ({POINT})", text):
        assert E.add((letters["x₁"], letters["y₁"]), (letters["x₂"], letters["y₂"])) == E.point(stated[1])
        made["sums"] += 1


def check(script, report, E):
    """Returns all the text. A step sees the names and the modulus of those before it and above it."""
    scopes = {"": [E, {}]}
    letters = dict(zip(["a₁", "a₂", "a₃", "a₄", "a₆", "A"], E.a + [E.a[3]]))
    for step in report["steps"]:
        text, scope = step["text"].replace("\n=", " ="), scopes[step["number"].rpartition(".")[0]]
        if turn := re.search(r"^Mod (\S+) the (?:point|order)", text):
            scope[0] = Curve(E.a, int(evaluate(turn[1], {})))
        try:
            if "…" not in text.replace("|…", ""):
                check_points(text, *scope, letters)
                check_formulas(text, scope[0], letters)
        except (AssertionError, KeyError) as error:
            sys.exit(f"{script}; why {step['number']}\n{text}\n{error!r}")
        scopes[step["number"]] = [scope[0], dict(scope[1])]
    return "\n".join(step["text"] for step in report["steps"])


def draw_curve(draw, n):
    is_long = draw.randrange(2)
    return Curve([draw.randint(-9, 9) * (is_long or i > 2) for i in range(5)], n)


def typed(E, **points):
    header = f"curve [{', '.join(map(str, E.a))}]" + (f" mod {E.n}" if E.n else "")
    return "; ".join([header] + [f"{name} = " + (f"({P[0]}, {P[1]})" if P else "0*P") for name, P in points.items()])


def checked(program, cases):
    for case, (script, report) in zip(cases, explanations(program, [case[0] for case in cases])):
        yield script, check(script, report, case[1]), *case[1:]


def sums(program, draw):
    cases = []
    while len(cases) < 300:
        E = draw_curve(draw, draw.choice([0, 2, 3, 5, 7, 23, 101, 35, 49]))
        if not E.n:
            x, y, (a1, a2, a3, a4, _) = Fraction(draw.randint(-9, 9), draw.choice([1, 2])), draw.randint(1, 9), E.a
            E.a[4] = y * y + a1 * x * y + a3 * y - x**3 - a2 * x * x - a4 * x
        if not (pool := E.smooth() if E.n else [(x, y)] * any(E.gradient(x, y))):
            continue
        P, k = draw.choice(pool), draw.randint(-40, 300) if E.n else draw.randint(-3, 3)
        if E.n in (35, 49):
            Q = draw.choice(pool)
            cases += [(f"{typed(E, P=P, Q=Q)}; P + Q", E)] * (gcd(P[0] - Q[0], E.n) == 1)
            continue
        Q = draw.choice([P, E.negate(P), None, E.add(P, P), draw.choice(pool)])
        cases.append((f"{typed(E, P=P, Q=Q)}; " + draw.choice(["P + Q", "P - Q", "-Q", f"({k})*P"]), E))
    list(checked(program, cases))
    assert all(made[kind] > 100 for kind in ("formulas", "inverses", "multiples", "sums")), made


def projective_order(E, p):
    """The smooth points mod p^k, each with its last coordinate that is a unit scaled to 1."""
    a1, a2, a3, a4, a6 = map(int, E.a)
    near_zero = sum((z + a1 * x * z + a3 * z * z - x**3 - a2 * x * x * z - a4 * x * z * z - a6 * z**3) % E.n == 0
                    for x in range(0, E.n, p) for z in range(0, E.n, p))
    return len(E.smooth()) + near_zero


def orders(program, draw):
    powers = [{2: 1}, {3: 1}, {5: 1}, {7: 1}, {11: 1}, {2: 4}, {3: 3}, {5: 2}, {2: 2, 3: 1, 5: 1}, {7: 2, 13: 1}]
    cases = []
    for factors in powers * 12:
        n = 1
        for p, k in factors.items():
            n *= p**k
        E = draw_curve(draw, n)
        cases.append((f"{typed(E)}; order", E, factors, None))
        cases += [(f"{typed(E, P=P)}; order(P)", E, factors, P) for P in (E.smooth() if n < 99 else [])[:1]]
    for script, text, E, factors, P in checked(program, cases):
        expected = 1
        for p, k in factors.items():
            base = Curve(E.a, p)
            expected *= projective_order(Curve(E.a, p**k), p)
            assert f"Mod {p} the equation has {len(base.solutions()) or 'no'} solution" in text, script
            for singular in set(base.solutions()) - set(base.smooth()):
                assert f" {singular}. It has no single tangent" in text, script
                made["singular points"] += 1
            assert not P or f"the order of P is {len(base.multiples(base.point(str(P))))}." in text, script
        assert P or f" = {expected}." in text, script
    assert made["singular points"] > 20 and made["multiples"] > 100, made


def structures(program, draw):
    curves = [draw_curve(draw, draw.choice([2, 3, 5, 7, 13, 37, 61, 73])) for _ in range(80)] + [Curve([0, 0, 0, 0, 1], 127)]
    for script, text, E in checked(program, [(f"{typed(E)}; group", E) for E in curves]):
        span = [None]
        for stated, order in re.findall(rf"The point G[₁₂]? = ({POINT}) has the order (\d+)", text):
            multiples = E.multiples(E.point(stated))
            assert len(multiples) == int(order), script
            span = [E.add(P, Q) for P in span for Q in multiples]
        assert len(span) == len(set(span)) == len(E.smooth()) + 1, script
        made["not cyclic"] += "not cyclic" in text
    assert made["not cyclic"] > 5, made


def logarithms(program, draw):
    cases = []
    for _ in range(50):
        E = draw_curve(draw, draw.choice([23, 61, 97, 193]))
        P = draw.choice(E.smooth())
        n, Q = draw.choice(list(enumerate(E.multiples(P))))
        cases.append((f"{typed(E, P=P, Q=Q)}; log(Q, P)", E, n))
    for script, text, _, n in checked(program, cases):
        assert all(n % int(m) == int(r) for r, m in re.findall(r"n ≡ (?:[^=.]* = )?(\d+) mod (\d+)", text)), script
        assert all(int(found) == n for found in re.findall(r"(?:is|finds) n = (\d+)", text)), script
        for search in re.finditer(r"\|(\(.*\)|O)\nThat is the baby step with j = (\d+)", text):
            assert f"\n|{search[2]}|{search[1]}\n" in text, script
            made["searches"] += 1
    assert made["searches"] > 10 and made["rows"] > 100, made


def traces(program, draw, primes=(1000003, 2**40 + 15)):
    """The point of a large trace has the stated order, and that has one multiple in the interval."""
    cases = [(draw.randint(1, 99), draw.randint(1, 99), p) for p in primes * 4]
    for (A, B, p), (script, report) in zip(cases, explanations(program, [f"curve {A} {B}; trace {p}" for A, B, p in cases])):
        text = "\n".join(step["text"] for step in report["steps"])
        d, x, y = map(int, re.search(r"value d = (\d+)\. .*?\((\d+), (\d+)\)", text).groups())
        assert (y * y - x**3 - A * d * d * x - B * d**3) % p == 0, script
        if proof := re.search(r"The only multiple of (\d+) in the interval is (\d+)", text):
            E, (m, order) = Curve([0, 0, 0, A * d * d, B * d**3], p), map(int, proof.groups())
            assert order - m < p + 1 - isqrt(4 * p) and order + m > p + 1 + isqrt(4 * p), script
            R = E.times(int((re.search(r"The factor (\d+) of", text) or [0, 1])[1]), (x, y))
            assert E.times(m, R) is None and order % m == 0, script
            rest = m
            for q in map(int, re.findall(r"this factor (\d+) must stay", text)):
                assert E.times(m // q, R) is not None and pow(3, q, q) == 3 % q, script
                rest //= gcd(rest, q**64)
            assert rest == 1, script
            made["proofs"] += 1
    assert made["proofs"] > len(cases) // 2, made


if __name__ == "__main__":
    {"sums": sums, "orders": orders, "structures": structures, "logarithms": logarithms, "traces": traces,
     "huge_traces": lambda *given: traces(*given, (2**64 + 13, 2**80 + 13))}[sys.argv[2]](sys.argv[1], random.Random(12))
    print(dict(made))
