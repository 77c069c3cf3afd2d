"""Usage: explain_plane.py PROGRAM

Reads every level of the explanations of random singular curves, and recounts by enumeration what
they state. The congruences are read from the sentences, because those are what a student sees.
"""
import random
import re
import sys
from collections import Counter
from functools import lru_cache

from explain import RAISED, amount, arithmetic, check_arithmetic, explanations

SMALL = 64
SAMPLES = (0, 0), (1, 2), (-3, 5), (7, 1)
made = Counter()


@lru_cache(maxsize=None)
def function(written):
    """A polynomial as a step writes it, whatever the variables are called."""
    code = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "**" + raised[0].translate(RAISED), written.lower())
    code = re.sub(r"(?<=[\dxy)])(?=[xy(])", "*", code).replace("−", "-").replace("·", "*")
    return eval(f"lambda x, y: {code}")


def of_terms(terms):
    return " + ".join(f"({c})*x**{i}*y**{j}" for c, i, j in terms)


@lru_cache(maxsize=None)
def solutions(written, n):
    f = function(written)
    return [(x, y) for x in range(n) for y in range(n) if f(x, y) % n == 0]


def is_singular(written, x, y, p):
    f = function(written)
    return (f(x + p, y) - f(x, y)) % p**2 == 0 and (f(x, y + p) - f(x, y)) % p**2 == 0


def same(f, g, factor=1):
    return all(function(f)(x, y) == factor * function(g)(x, y) for x, y in SAMPLES)


def shown(text):
    return [(f, arithmetic(n)) for f, n in re.findall(r"\n(.*) ≡ 0  \(mod (.*)\)", text)]


def lies_above(locus, x, y, p):
    x0, y0, slope = (int(locus[key]) for key in ("x0", "y0", "slope"))
    on_x, on_y = (x - x0) % p == 0, (y - slope * x - y0) % p == 0
    return {"point": on_x and on_y, "vertical line": on_x, "line": on_y}[locus["kind"]]


def check_stage(step, f, p, n):
    points = solutions(f, p)
    if step["kind"] == "plane points":
        assert amount(step["count"]) == len(points)
        return
    smooth = {(x, y) for x, y in points if not is_singular(f, x, y, p)}
    assert int(step["smooth"]) == len(smooth)
    assert step["singular_points"] + p * step["singular_lines"] == len(points) - len(smooth)
    for reduced in re.findall(r"this reads (.*?) ≡ 0", step["text"]):
        assert solutions(reduced, p) == points
    if n <= SMALL:
        assert amount(step["count"]) == sum((x % p, y % p) in smooth for x, y in solutions(f, n))
        made["stages"] += 1


def check_branch(step, smaller, before, p, n):
    """The written substitution gives the written congruence, whose solutions count as is said."""
    f, (m, weight) = of_terms(before["polynomial"]), (p ** before["k"], amount(before["weight"]))
    change = dict(re.findall(r"([xy]) = (.*?)(?= and|\.)", step["text"].split("\n")[0]))
    X, Y = function(change.get("x", "x")), function(change.get("y", "y"))
    plugged, expanded = re.search(r":\n(.*)\nMultiply out:\n(.*) ≡ 0", smaller[2]["text"]).groups()
    assert all(function(f)(X(x, y), Y(x, y)) == function(expanded)(x, y) for x, y in SAMPLES)
    assert same(plugged, expanded) and shown(smaller[2]["text"])[0][1] == m
    above = m <= SMALL and sum(lies_above(step["locus"], x, y, p) for x, y in solutions(f, m))
    if step["kind"] == "whole branch":
        assert m > SMALL or above == amount(step["count"])
        made["whole branches"] += m <= SMALL
        return
    divisor = arithmetic(re.search(r"divide by (.*?),", step["text"])[1])
    g = shown(step["text"])[0][0]
    assert same(expanded, g, divisor)
    times = arithmetic(re.search(r"it counts .* = (.*?) time", smaller[4]["text"])[1])
    assert amount(step["weight"]) == weight * times
    if m <= SMALL:
        assert above == times * len(solutions(g, n))
        made[step["locus"]["kind"] + "s"] += 1


def check_table(step, f, n):
    assert len(solutions(f, n)) == amount(step["solutions"])
    for x, in_y, roots in re.findall(r"^\|(\d+)\|(.*)\|(.*)$", step["text"], re.M):
        found = [y for at, y in solutions(f, n) if at == int(x)]
        assert found == [y for y in range(n) if function(in_y.removesuffix(" ≡ 0"))(0, y) % n == 0]
        assert roots in (", ".join(map(str, found)) or "none", f"all {len(found)}", f"{len(found)} of them")
    for x, y, kind in re.findall(r"^\|\((\d+), (\d+)\)\|.*\|(\w+)$", step["text"], re.M):
        assert is_singular(f, int(x), int(y), n) == (kind == "singular")
    made["tables"] += 1


def check_step(step, smaller, walk):
    assert step["opens"] == bool(smaller)
    check_arithmetic(step["text"])
    for plugged, expanded in re.findall(r"becomes\n(.*)\n= (.*)", step["text"]):
        assert same(plugged, expanded)
    if step["kind"] == "rest of the descent" and smaller:
        assert sum(amount(s["adds"]) for s in smaller if "adds" in s) == amount(step["adds"])
        made["long descents"] += 1
    if "polynomial" not in step:
        return
    f, p, n = of_terms(step["polynomial"]), int(step["p"]), int(step["p"]) ** step["k"]
    if step["kind"] == "small count":
        check_table(step, f, n)
        return
    assert all(same(f, g) and n == m for g, m in shown(step["text"]))
    if "adds" in step:
        assert amount(step["adds"]) == amount(step["count"]) * amount(step["weight"])
    if step["kind"] in ("branch", "common factor"):
        assert ("met already" in step["text"]) == ((p, f) in walk["met"])
        made["returns"] += (p, f) in walk["met"]
        walk["waiting"][f, n] += amount(step["weight"])
    if step["kind"].startswith("plane"):
        assert walk["waiting"].pop((f, n), 1) == amount(step["weight"])
        made["merges"] += "lead to this same" in step["text"]
        check_stage(step, f, p, n)
        walk["stage"] = step
    elif "locus" in step:
        check_branch(step, smaller, walk["stage"], p, n)
    walk["met"].add((p, f))


def check(script, report):
    smaller, walk = {}, {"met": set(), "waiting": Counter()}
    for step in report["steps"]:
        smaller.setdefault(step["number"].rpartition(".")[0], []).append(step)
    for step in report["steps"]:
        try:
            if "…" not in step["text"] + "".join(s["text"] for s in smaller.get(step["number"], [])):
                check_step(step, smaller.get(step["number"], []), walk)
            elif "polynomial" in step:
                return
        except AssertionError as error:
            sys.exit(f"{script}; why {step['number']}\n{step['text']}\n{error}")
    if " lift " in script and not any("repeated" in s["kind"] for s in smaller[""]):
        assert sum(amount(s["adds"]) for s in smaller[""] if "adds" in s) == int(report["value"]), script
        made["totals"] += 1


def draw_curve(draw, p):
    """Its terms of low degree are often divisible by p, at a point that need not be the origin."""
    x, y = f"(x - {draw.randrange(p)})", f"(y - {draw.randrange(p)} - {draw.choice([0, 0, 1, 2])}x)"
    powers = {(0, draw.randint(2, 4)), (draw.randint(4, 5), 0)}
    powers |= {(draw.randrange(3), draw.randrange(3)) for _ in range(draw.randrange(4))}
    sizes = {(i, j): draw.choice([-2, -1, 1, 1, 3]) * p ** (draw.randrange(2) + 2 * (i + j < 2)) for i, j in sorted(powers)}
    return " + ".join(f"({c})*{x}^{i}*{y}^{j}" for (i, j), c in sizes.items()) + " = 0"


def main(program, draw):
    scripts = ["curve y^2 = x^5; lift 30 at 3", "curve x^2 + y^2 = 0; lift 120 at 2", "curve x^2*y^3 = 0; lift 12 at 2",
               "curve x^2*(y^2 - 1)^3 = 0; lift 4 at 3", "curve x^3 + y^3 = 1; count mod 18 by brute"]
    for _ in range(220):
        p = draw.choice([2, 2, 2, 3, 3, 5, 7])
        k = draw.choice([draw.randint(2, {2: 6, 3: 3}.get(p, 2))] * 3 + [draw.randint(1, 9)])
        question = draw.choice([f"lift {k} at {p}"] * 5 + [f"count mod {draw.randint(1, 400)}"])
        scripts.append(f"curve {draw_curve(draw, p)}; {question}")
    for script, report in explanations(program, scripts):
        check(script, report)
    assert all(made[kind] > 10 for kind in ("stages", "points", "lines", "vertical lines", "whole branches", "tables", "totals", "returns")), made
    assert made["merges"] > 0 and made["long descents"] > 1, made
    print(dict(made))


if __name__ == "__main__":
    main(sys.argv[1], random.Random(13))
