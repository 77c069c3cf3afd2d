"""Seeded polynomials for `roots`, against enumeration: the count, the classes and the steps."""
import json
import random
import re
import subprocess
import sys

MODULI = [1, 2, 8, 2**9, 2**13, 3**5, 3**9, 5**5, 7**4, 101, 1009, 53**2, 360, 2**5 * 3**4, 1001]


def make_case(rng):
    """Products of factors whose roots are close, so that the descent is deep."""
    n = rng.choice(MODULI)
    p = next((q for q in range(2, n + 1) if n % q == 0), 2)
    centre = rng.randrange(-50, 50)
    factors = [str(rng.choice([1, 1, 1, -1, 5, p, p**3, 0 if rng.random() < 0.2 else 1]))]
    for _ in range(rng.randrange(4)):
        near = centre + rng.randrange(3) * p ** rng.randrange(7)
        rest = rng.randrange(-3, 4) * p ** rng.randrange(12)
        factors.append(f"((x - {near})**{rng.randrange(1, 5)} + {rest})**{rng.randrange(1, 3)}")
    return "*".join(factors) + f" + {rng.choice([0, 0, p ** rng.randrange(14)])}", n


def largest_classes(roots, n):
    """The residue classes that consist of roots and lie in no larger such class."""
    whole = []
    for m in (m for m in range(1, n + 1) if n % m == 0):
        for r in sorted({x % m for x in roots}):
            if not any(m % d == 0 and r % d == s for s, d in whole):
                if all(x in roots for x in range(r, n, m)):
                    whole.append((r, m))
    return whole


def check_example(step, roots, n):
    """The root that the last step builds from its remainders."""
    assert ("root" in step) == bool(roots), step
    if roots:
        root = int(step["root"])
        powers = re.findall(r"x ≡ (\d+) mod (\d+)([²³⁴⁵]?)", step["text"])
        pairs = [(int(r), int(p) ** (" ²³⁴⁵".index(e) + 1)) for r, p, e in powers]
        assert root in roots and pairs.pop() == (root, n), step
        assert all(root % m == r for r, m in pairs) and len(pairs) == len(step["parts"]), step


def main(program):
    rng = random.Random(1808)
    cases = [make_case(rng) for _ in range(400)]
    script = "".join(
        f"roots {f} mod {n}; explain all; (roots {f} mod {n})\n".replace("**", "^")
        for f, n in cases
    )
    done = subprocess.run([program, "--json"], input=script, text=True, capture_output=True, check=True)
    results = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(results) == 3 * len(cases)
    kinds = set()
    for (f, n), shown, told, alone in zip(cases, *(results[i::3] for i in range(3))):
        roots = eval(f"{{x for x in range({n}) if ({f}) % {n} == 0}}")
        classes = [(int(c["residue"]), int(c["modulus"])) for c in shown["classes"]]
        assert int(shown["value"]) == int(alone["value"]) == len(roots), (f, n)
        assert classes == largest_classes(roots, n), (f, n)
        for step in told["steps"]:
            kinds.add(step["kind"])
            if step["kind"] == "product of roots":
                check_example(step, roots, n)
            if "parts" in step and "total" in step:
                sizes = [int(a["coefficient"]) * int(a["p"]) ** a["exponent"] for a in step["parts"]]
                assert sum(sizes) == int(step["total"]["coefficient"]), (f, n)
    assert kinds >= {"simple root", "multiple root", "close roots", "common power", "product of roots"}, kinds


main(sys.argv[1])
