"""Usage: plane_series.py ECTERM CHECK. Holds series and trees of plane curves to enumeration."""
import collections
import json
import random
import subprocess
import sys
from fractions import Fraction

ECTERM, CHECK = sys.argv[1:]
random.seed(13)

# Each has a series at every prime: cusps, nodes away from the origin, crossing and double lines.
KNOWN = ["y^2 - x^5", "x^2 + y^2", "x^2 + y^2 - 1", "x*y", "x^3 + y^3 - 3*x*y", "x^2*y^3",
         "(x^2 + y^2)^2 - x^2 + y^2", "x*y*(x + y - 1)", "y^3 - x^4 - x^3*y", "x^2 + y^2 - 900",
         "(y + 2)^2 - (x + 3)^4 - (x + 3)^5", "(x + y)^2 - x^5", "900*(x^2 - y^2)", "x^4 + y^4",
         "30*x*y - 1", "(x - y)^2", "y^2 - x^2*(x - 1)^2*(x + 2)"]


def answers(script):
    done = subprocess.run([ECTERM, "--json", "--keep-going"], input=script, text=True,
                          capture_output=True, check=False)
    return [json.loads(line) for line in done.stdout.splitlines()]


def draw(p):
    terms = [f"x^{random.randint(1, 5)}", f"{p}^{random.randint(0, 2)}*y^{random.randint(3, 5)}"]
    for _ in range(random.randint(0, 3)):
        i = random.randint(0, 4)
        terms.append(f"{random.randint(-4, 4)}*{p}^{random.randint(0, 3)}*x^{i}"
                     f"*y^{random.randint(0, 4 - i)}")
    return " + ".join(terms).replace("x", f"(x + {random.choice([0, 0, 1, -2])})")


def cases(p, drawn):
    return KNOWN + [draw(p) for _ in range(drawn)]


def levels(f, p, most):
    """The solutions mod 1, p, p², … for as long as there are few to try."""
    value = eval("lambda x, y: " + f.replace("^", "**"))
    found, q = [[(0, 0)]], 1
    while len(found[-1]) * p * p <= most and len(found) < 12:
        found.append([(x + q * a, y + q * b) for x, y in found[-1] for a in range(p)
                      for b in range(p) if value(x + q * a, y + q * b) % (q * p) == 0])
        q *= p
    return found


def expand(top, bottom, length):
    N = []
    for k in range(length):
        N.append((top[k] if k < len(top) else 0)
                 - sum(c * N[k - i] for i, c in enumerate(bottom) if c and 0 < i <= k))
    return N


def coprime(a, b, q=2**61 - 1):
    a, b = [c % q for c in a], [c % q for c in b]
    while b:
        while len(a) >= len(b):
            times = a[-1] * pow(b[-1], -1, q)
            a = [(c - times * d) % q for c, d in zip(a, [0] * (len(a) - len(b)) + b)]
            while a and a[-1] == 0:
                a.pop()
        a, b = b, a
    return len(a) == 1


def check_one_series(f, p, series, lifts):
    top, bottom = ([int(c) for c in series[part]] for part in ("numerator", "denominator"))
    N = expand(top, bottom, max(len(top), len(bottom)) + 60)
    counted = [len(level) for level in levels(f, p, 3000)]
    assert N[:len(counted)] == counted, "enumeration"
    assert all(N[row["k"]] == int(row["value"]) for row in lifts), "lift"
    assert bottom[0] == 1 and coprime(top, bottom), "lowest terms"
    first, start = [int(c) for c in series["recurrence"]["counts"]], series["recurrence"]["from"]
    assert first == N[:len(first)] and len(first) >= start >= len(bottom) - 1, "first counts"
    assert sum(c * N[start - i] for i, c in enumerate(bottom)) == 0, "recurrence"
    shares = {Fraction(N[k], p**k) for k in range(len(top), len(N))}
    density = series["density"]
    if density is None:
        assert len(shares) > 1, "no density"
    else:
        assert shares == {Fraction(int(density["numerator"]), int(density["denominator"]))}
    formula = series["formula"]
    for k in range(formula["from"], len(N)) if formula else []:
        u, v = int(formula["u"]), int(formula["v"])
        share = (v if k % 2 else u) if formula["shape"] == "alternating" else u + v * k
        assert N[k] == share * p**(k - 1), "formula"


def series():
    for p in 2, 3, 5, 7:
        curves = cases(p, 25)
        refused = []
        for f in curves:
            found = answers(f"curve {f} = 0\nseries {p}\nlift 31 at {p}\nlift 48 at {p}\n")
            if "numerator" not in found[1]:
                refused.append(f)
                continue
            try:
                check_one_series(f, p, found[1], [row for row in found[2:] if "value" in row])
            except AssertionError as error:
                sys.exit(f"{f} at {p}: {error}")
        assert not set(refused) & set(KNOWN) and len(refused) <= 3, (p, refused)


def trees():
    for p in 2, 3, 5, 7, 11:
        for f in cases(p, 15):
            found = levels(f, p, 15000)
            depth = len(found) - 2
            if depth < 1:
                continue
            tree = answers(f"curve {f} = 0\ntree {depth} at {p}\n")[1]
            fates = {0: "0", p: "p", p * p: "p^2"}
            above = collections.defaultdict(list)
            for k in range(1, depth + 2):
                for x, y in found[k]:
                    above[k - 1, x % p**(k - 1), y % p**(k - 1)].append((k, x, y))

            def enumerated(at):
                shapes = collections.Counter((fates[len(above[up])], enumerated(up))
                                             for up in above[at] if at[0] < depth)
                return frozenset(shapes.items())

            def drawn(shoots):
                branches = [(tree["branches"][o["branch"]], int(o["times"])) for o in shoots]
                return frozenset(((b["lifts"], drawn(b["above"])), n) for b, n in branches)

            assert drawn(tree["roots"]) == enumerated((0, 0, 0)), (f, p)
            assert [int(row["solutions"]) for row in tree["levels"]] == \
                [len(level) for level in found[1:-1]], (f, p)


globals()[CHECK]()
