"""PARI is loaded only when needed, and leaves the program that calls us as it was."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from cypari import pari

import certgen

SCRIPT = """
import signal, sys, certgen
certgen.prove("x^4 - 10x^2 + 1"), certgen.prove("x^3 - 2", "Q(i)")
certgen.prove("x", "GF(2^89 - 1)")
assert "cypari" not in sys.modules
signal.signal(signal.SIGALRM, lambda *_: print("alarm"))
certgen.factor("x^4 + 1", "Q(i)")
assert "cypari" in sys.modules
signal.raise_signal(signal.SIGALRM)
try:
    signal.raise_signal(signal.SIGINT)
except KeyboardInterrupt:
    print("interrupt")
"""


def both_uses():
    prime, product = certgen.prove("10^60 + 7", "Z"), certgen.factor("x^8 - 16", "Q(i)")
    return prime.to_json(), product.to_json()


def test_it_is_loaded_late_and_takes_no_signals():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("alarm\ninterrupt\n", "")


def test_the_seed_is_neither_used_nor_changed_and_threads_get_the_same_bytes():
    pari.setrand(12345)
    state = pari.getrand()
    with ThreadPoolExecutor(2) as threads:
        elsewhere = [threads.submit(both_uses) for _ in range(2)]
        assert [each.result() for each in elsewhere] == [both_uses()] * 2
    assert pari.getrand() == state
