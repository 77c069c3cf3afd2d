"""Recounts what tree, example and exercises say, by enumeration that shares nothing with them.

Usage: classroom.py ECTERM trees|deep|pictures|keys|chords|examples
"""
import collections
import json
import os
import random
import re
import subprocess
import sys

ECTERM = sys.argv[1]


def run(statements, *flags, columns=0):
    environment = dict(os.environ, COLUMNS=str(columns)) if columns else None
    return subprocess.run([ECTERM, *flags], input="\n".join(statements), text=True, check=True,
                          stdout=subprocess.PIPE, env=environment).stdout


def results(statements, command):
    lines = [json.loads(line) for line in run(statements, "--json").splitlines()]
    return [line for line in lines if line["command"] == command]


def expect(actual, wanted, about):
    if actual != wanted:
        sys.exit(f"{about}: {actual}, but it should be {wanted}")


def F(a, x, y):
    return y * (y + a[0] * x + a[2]) - ((x + a[1]) * x + a[3]) * x - a[4]


def count(a, n):
    """Needs a short equation."""
    roots = collections.Counter(y * y % n for y in range(n))
    return sum(roots[-F(a, x, 0) % n] for x in range(n))


def valuation(n, p):
    return 99 if n == 0 else 0 if n % p else 1 + valuation(n // p, p)


def random_curve(rng, p):
    """Mostly singular mod p, to any depth, and moved away from the origin."""
    a = [rng.randint(-3, 3) * p**rng.randint(0, weight) for weight in (2, 3, 4, 5, 7)]
    if rng.random() < 0.3:
        twist = p**rng.randint(0, 1)
        a = [0, rng.randint(1, 3) * twist, 0, 0, rng.randint(-2, 2) * p**rng.randint(1, 7)]
    a1, a2, a3, a4, a6 = a
    r, s, t = (rng.randint(-9, 9) for _ in range(3))
    return [a1 + 2 * s, a2 - s * a1 + 3 * r - s * s, a3 + r * a1 + 2 * t,
            a4 - s * a3 + 2 * r * a2 - (t + r * s) * a1 + 3 * r * r - 2 * s * t,
            a6 + r * a4 + r * r * a2 + r**3 - t * a3 - t * t - r * t * a1]


def grow(a, p, depth, rows, x=0, y=0, k=0):
    """The shape of what lies above (x, y) mod p^k. Each solution is tallied in its row."""
    q = p**k
    above = [(u, v) for u in range(x, p * q, q) for v in range(y, p * q, q)
             if F(a, u, v) % (p * q) == 0]
    rows[k][len(above)] += 1
    if k == depth:
        return len(above)
    return frozenset(collections.Counter(
        grow(a, p, depth, rows, u, v, k + 1) for u, v in above).items())


def shape(tree, shoots):
    def one(branch):
        if branch["k"] < tree["k"]:
            return shape(tree, branch["above"])
        return {"0": 0, "p": int(tree["p"]), "p^2": int(tree["p"])**2}[branch["lifts"]]
    return frozenset((one(tree["branches"][s["branch"]]), int(s["times"])) for s in shoots)


def trees():
    rng = random.Random(1)
    cases = [(random_curve(rng, p), p, rng.randint(depth - 1, depth))
             for p, depth, times in ((2, 8, 60), (3, 5, 50), (5, 4, 16), (7, 3, 8), (13, 2, 4))
             for _ in range(times)]
    cases += [([0, 0, 0, -75, 875], 5, 4), ([0, 0, 1, 1, 1], 2, 3), ([0, 0, 0, 0, 0], 2, 9)]
    statements = [f"curve {a}; tree {k} at {p}" for a, p, k in cases]
    table = iter(run(statements, "--terse").splitlines())
    for (a, p, depth), tree, typed in zip(cases, results(statements, "tree"), statements):
        rows = collections.defaultdict(collections.Counter)
        expect(shape(tree, tree["roots"]), grow(a, p, depth, rows), typed)
        for k in range(1, depth + 1):
            row = rows[k]
            expect([int(cell) for cell in next(table).split("\t")],
                   [k, sum(row.values()), row[0], row[p], row[p * p]], typed)


def deep():
    """Past enumeration, the theorems behind lift are the second opinion."""
    rng = random.Random(2)
    cases = [(random_curve(rng, p), p, 20) for p in (2, 3, 5, 7, 11) for _ in range(40)]
    cases += [([0, 0, 0, a * p**i, b * p**j], p, 14) for p in (5, 10**9 + 7) for i in range(5)
              for j in range(6) for a, b in ((1, 1), (-3, 2), (-3, 2 + p**3))]
    statements = [f"curve {a}; tree {k} at {p}; [lift(i, p) for i in 1..k + 1]" for a, p, k in cases]
    lines = iter(run(statements, "--terse").splitlines())
    for (_, p, depth), typed in zip(cases, statements):
        rows = [[int(cell) for cell in next(lines).split("\t")] for _ in range(depth)]
        counts = json.loads(next(lines))
        expect([row[1] for row in rows], counts[:-1], typed)
        expect([p * row[3] + p * p * row[4] for row in rows], counts[1:], typed)


def read_picture(lines):
    """Follows the lines, multiplies along them and adds along each row, as a reader would."""
    totals, ways, leads = [], {}, None
    for line in lines:
        if line.startswith(" "):
            leads = {}
            for column, sign in enumerate(line):
                if sign in "│├└":
                    source = ways[column]
                if sign in "│├┬┐":
                    leads[column + (sign in "┬┐")] = source
        else:
            ways = {m.end() - 1: int(m[1]) * (1 if leads is None else leads[m.end() - 1])
                    for m in re.finditer(r"(\d+)[●◆✗]", line)}
            totals.append(sum(ways.values()))
    return totals


def pictures():
    rng = random.Random(3)
    statements = [f"curve {random_curve(rng, p)}; tree {rng.randint(2, 14)} at {p}"
                  for p in (2, 3, 5, 11) for _ in range(25)]
    counts = [[int(level["solutions"]) for level in tree["levels"]]
              for tree in results(statements, "tree")]
    for columns, flags in ((47, []), (80, []), (47, ["--ascii"])):
        drawn = run(statements, *flags, columns=columns).split("How the solutions")[1:]
        expect(len(drawn), len(statements), "the pictures")
        for picture, wanted, typed in zip(drawn, counts, statements):
            picture = picture.split("\nE: ")[0]
            lines = picture.splitlines()
            expect([line for line in lines if len(line) > columns or "?" in line], [], typed)
            if not flags and not re.search("◇|…|no solution", picture):
                body = re.search(r"^mod +count\n(.*?)^[●◆✗]", picture, re.M | re.S)[1]
                expect(read_picture(body.splitlines()), wanted, typed)


def count_over_field(a, p, k):
    """GF(p^k) is F_p[t] modulo t^k − c·t − d, which for k <= 3 needs only to have no root."""
    c, d = next((c, d) for c in range(p) for d in range(p)
                if all((t**k - c * t - d) % p for t in range(p)))

    def times(u, v):
        w = [sum(u[i] * v[n - i] for i in range(k) if 0 <= n - i < k) for n in range(2 * k - 1)]
        for n in range(2 * k - 2, k - 1, -1):
            w[n - k + 1] += c * w[n]
            w[n - k] += d * w[n]
        return tuple(z % p for z in w[:k])

    field = [tuple(n // p**i % p for i in range(k)) for n in range(p**k)]
    roots = collections.Counter(times(y, y) for y in field)
    return sum(roots[tuple((cube + a[3] * x[i] + a[4] * (i == 0)) % p
                           for i, cube in enumerate(times(x, times(x, x))))] for x in field)


def third_point(a, p, P, Q):
    """Of a smooth curve, by trying each slope. None if the line is vertical."""
    for m in range(p):
        on_line = [(x, (P[1] + m * (x - P[0])) % p) for x in range(p)]
        for R in on_line:
            if Q in on_line and all(
                    (F(a, x, y) + (x - P[0]) * (x - Q[0]) * (x - R[0])) % p == 0 for x, y in on_line):
                return R
    return None


def add(a, p, P, Q):
    R = third_point(a, p, P, Q)
    return R and (R[0], (-R[1] - a[0] * R[0] - a[2]) % p)


def solve_in_group(question, a, p):
    points = [(int(x), int(y)) for x, y in re.findall(r"\((\d+), (\d+)\)", question)]
    expect([F(a, *P) % p for P in points], [0] * len(points), question)
    if not points:
        return count(a, p) + 1
    if "order" not in question:
        return add(a, p, points[0], points[-1])
    n, multiple = 1, points[0]
    while multiple:
        n, multiple = n + 1, add(a, p, multiple, points[0])
    return n


def read_square(picture):
    """Where each character is, in a plot that has a dot for each residue."""
    rows = [row[1] for row in map(re.compile("[┤│](.*)").search, picture.splitlines()) if row]
    return {(x, y): mark for y, row in enumerate(reversed(rows)) for x, mark in enumerate(row[::2])}


def chords():
    rng = random.Random(12)
    for _ in range(60):
        p = rng.choice((5, 7, 11, 13))
        a = [rng.randint(-9, 9) for _ in range(5)]
        setting = f"curve {a} mod {p}"
        listed = results([setting, "plot"], "plot")[0]
        points = [tuple(P) for P in listed["points"]]
        if listed["singular"] or not points:
            continue
        P, Q = rng.choice(points), rng.choice(points)
        R, S = third_point(a, p, P, Q), add(a, p, P, Q)
        statements = [setting, f"{P} + {Q}", "plot"]
        line = results(statements, "plot")[0]["chord"]
        expect([line[key] and tuple(line[key]) for key in ("first", "second", "third", "sum")],
               [P, Q, R, S], statements)
        on_line = [(x, (line["slope"] * x + line["intercept"]) % p) if S else (P[0], x)
                   for x in range(p)]
        expect({P, Q, R or P} - set(on_line), set(), statements)
        wanted = {(x, y): "∙" for x in range(p) for y in range(p)}
        for places, mark in ((on_line, "+"), (points, "●"), ([S], "S"), ([R], "R"), ([Q], "Q"),
                             ([P], "P")):
            wanted.update((place, mark) for place in places if place)
        expect(read_square(run(statements, columns=100)), wanted, statements)


def solve(question):
    """The answer to a question, from nothing but its words."""
    plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(
        str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")), question).replace("−", "-")
    A, B = re.search(r"y\^2 = x\^3(?: ([+-] \d*)x)?(?: ([+-] \d+))?", plain).groups()
    A, B = int(re.sub(" $", "1", A or "0").replace(" ", "")), int((B or "0").replace(" ", ""))
    a = [0, 0, 0, A, B]
    where, n, k = re.search(r"(mod |GF\(|p = )(\d+)(?:\^(\d+))?", plain).groups()
    n, k = int(n), int(k or 1)
    if where == "mod " and question.startswith("Find"):
        return solve_in_group(question, a, n)
    if where != "p = ":
        return count(a, n**k) if where == "mod " else count_over_field(a, n, k)
    if "trace" in question:
        return n - count(a, n)
    v = valuation(4 * A**3 + 27 * B * B, n)
    if "Kodaira" not in question:
        return "good" if v == 0 else ["split node", "cusp", "non-split node"][count(a, n) - n + 1]
    if v == 0 or A % n:
        return f"I{v}"
    if v == 6 or (v > 6 and valuation(A, n) == 2):
        return f"I{v - 6}*"
    return {2: "II", 3: "III", 4: "IV", 8: "IV*", 9: "III*", 10: "II*"}[v]


def keys():
    topics = re.search(r"one of: (.*?)\)", subprocess.run(
        [ECTERM, "-e", "exercises 1 unheard"], text=True, stderr=subprocess.PIPE).stderr)[1]
    for topic in ["", *topics.split(", ")]:
        sheet = results([f"exercises 100 {topic} seed 7"], "exercises")[0]["exercises"]
        expect(len({e["question"] for e in sheet}), 100, f"different questions on {topic}")
        sheet = results([f"exercises 30 {topic} seed 8"], "exercises")[0]["exercises"]
        answers = [str(e["answer"]) for e in sheet]
        expect(run([e["statements"] for e in sheet], "--terse").splitlines(), answers, topic)
        for e, answer in zip(sheet, answers):
            expect(answer, str(solve(e["question"])), e["question"])
            worked = re.search(r"= ([^=]*) = −?\d+\.$", e["reasoning"])
            if worked:
                expect(str(evaluate(worked[1])), answer, e["reasoning"])


def evaluate(arithmetic):
    digits = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹·−", "0123456789*-")
    python = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"**\g<0>", arithmetic).translate(digits)
    expect(re.sub(r"[-+*() \d]", "", python), "", arithmetic)
    return eval(python)


def examples():
    """PARI's elllocalred is the judge of a symbol, and the valuations are of a row."""
    codes = {"good": 1, "II": 2, "III": 3, "IV": 4, "II*": -2, "III*": -3, "IV*": -4, "I0": 1,
             "I0*": -1, "node": 5, "split node": 5, "non-split node": 5, "cusp": 2}
    for n in (*range(1, 13), 41):
        codes.update({f"I{n}*": -4 - n, f"split I{n}": 4 + n, f"non-split I{n}": 4 + n})
    primes = (2, 3, 5, 7, 11, 23, 31, 73, 1009, 2**61 - 1, 2**127 - 1)
    cases = [(kind, p) for kind in codes for p in primes]
    found = results([f"example {kind} at {p}" for kind, p in cases], "example")
    script = "".join(f"E = ellinit([{', '.join(e['curve'])}]); L = elllocalred(E, {p});"
                     f"print(L[2], \" \", L[3][1], \" \", if(L[1] == 1, -ellrootno(E, {p})))\n"
                     for e, (_, p) in zip(found, cases))
    verdicts = subprocess.run(["gp", "-qf"], input=script, text=True, check=True,
                              stdout=subprocess.PIPE).stdout.splitlines()
    expect(len(verdicts), len(cases), "verdicts")
    for (kind, p), verdict in zip(cases, verdicts):
        code, scale, eta = map(int, verdict.split())
        wanted = {"split": 1, "non-split": -1}.get(kind.split()[0], eta)
        expect((code, scale, eta), (codes[kind], 1, wanted), f"{kind} at {p}")

    least = [(1, 1), (1, 2), (2, 2), (2, 3), (3, 4), (3, 5), (4, 5), (4, 6)]
    cases = [(row, p) for row in range(1, 9) for p in primes[2:]]
    for (row, p), e in zip(cases, results([f"example row {r} at {p}" for r, p in cases], "example")):
        A, B = (int(a) for a in e["curve"][3:])
        reached = sum(valuation(A, p) >= i and valuation(B, p) >= j for i, j in least)
        expect((reached, 4 * A**3 + 27 * B * B != 0), (row, True), f"row {row} at {p}")


{check.__name__: check for check in (trees, deep, pictures, keys, chords, examples)}[sys.argv[2]]()
