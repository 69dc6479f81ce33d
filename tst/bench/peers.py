"""Sage's side of the benchmark.

Usage: sage -python peers.py WORK Q SIZE, which prints seconds,
or sage -python peers.py linear|semilinear Q N PATIENCE ENTRY ... for the group of a code.
"""
import multiprocessing
import sys
import time
import warnings

from sage.all import GF, codes, matrix, set_random_seed, vector
from sage.coding.codecan.autgroup_can_label import LinearCodeAutGroupCanLabel


def seconds_for(prepare):
    """The least of up to five rounds. Sage caches, so each round gets new operands."""
    least = float("inf")
    for _ in range(5):
        work = prepare()
        start = time.perf_counter()
        work()
        least = min(least, time.perf_counter() - start)
        if least > 1:
            break
    return least


def all_divisors(f):
    """Climbs from 1, since Sage lists only the irreducible divisors."""
    found = level = {f.parent().one()}
    while level:
        level = {(p * g).right_monic() for g in level if g.degree() < f.degree()
                 for p in f.right_quo_rem(g)[0].right_irreducible_divisors()}
        found = found | level
    return found


def gabidulin_decoding(field, k):
    n = field.degree()
    code = codes.GabidulinCode(field, n, k, field.prime_subfield())
    decoder = code.decoder()
    values = [field.random_element() for _ in range((n - k) // 2)]
    sent = code.encode(vector(field, [field.random_element() for _ in range(k)]))
    error = vector(field, [sum(v * field.prime_subfield().random_element() for v in values)
                           for _ in range(n)])

    def work():
        assert decoder.decode_to_code(sent + error) == sent
    return work


def automorphism_group(kind, q, n, patience, logs):
    """Prints the order of the group of a code, and the seconds that it took.

    Sage visits all words, so it is stopped after `patience` seconds. The order is then 0.
    The matrix comes row by row, each entry as its logarithm or as -1 for zero. Sage's and GAP's
    fields have the same Conway polynomials.
    """
    field = GF(q, "w")
    entries = [field.multiplicative_generator() ** log if log >= 0 else 0 for log in logs]
    code = codes.LinearCode(matrix(field, len(logs) // n, n, entries))
    # The first call also starts Sage's own GAP, which should not count.
    LinearCodeAutGroupCanLabel(codes.HammingCode(GF(4, "w"), 2))

    def work():
        start = time.perf_counter()
        order = LinearCodeAutGroupCanLabel(code, algorithm_type=kind).get_autom_order()
        print(order, time.perf_counter() - start, flush=True)
    child = multiprocessing.get_context("fork").Process(target=work)
    child.start()
    child.join(patience)
    if child.is_alive():
        child.kill()
        print(0, patience)
    elif child.exitcode != 0:
        sys.exit(1)


def main(work, q, size):
    set_random_seed(1)
    warnings.simplefilter("ignore", FutureWarning)
    field = GF(q, "w")
    ring = field["x", field.frobenius_endomorphism()]

    def prepare():
        f, g, long = (ring.random_element(degree=d) for d in (size, size, 2 * size))
        if work == "decode":
            return gabidulin_decoding(field, size)
        return {"product": lambda: f * g,
                "division": lambda: long.right_quo_rem(g),
                "gcd": lambda: f.right_gcd(g),
                "factor": f.factor,
                "divisors": lambda: all_divisors(ring.gen() ** size - 1)}[work]
    print(seconds_for(prepare))


numbers = [int(argument) for argument in sys.argv[2:]]
if sys.argv[1] in ("linear", "semilinear"):
    automorphism_group(sys.argv[1], *numbers[:3], numbers[3:])
else:
    main(sys.argv[1], *numbers)
