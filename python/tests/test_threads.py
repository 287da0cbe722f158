"""Batches, the GIL, and ways to stop."""

import multiprocessing
import os
import signal
import threading

import pytest

import germkit

# Takes far longer than any test.
ENDLESS = "(x+x*y+y^2+x^2*y+y^200)^2+y^100001"


def test_a_batch_gives_each_input_its_result_or_error():
    germs = ["x^2*y^2", *(f"x^2+y^{k + 1}" for k in range(1, 3000)), "x^", None, ENDLESS]
    first, *results, unreadable, no_polynomial, endless = germkit.batch(germkit.classify_real, iter(germs), timeout=2)
    assert [result.milnor_number for result in results] == list(range(1, 3000))
    kinds = [error.kind for error in (first, unreadable, no_polynomial, endless)]
    assert kinds == ["not_isolated", "syntax", "invalid_argument", "timed_out"]


@pytest.mark.parametrize("seconds", [0.001, 0.1])
def test_a_timeout_ends_a_call(seconds):
    with pytest.raises(germkit.Error) as caught:
        germkit.classify_real(ENDLESS, timeout=seconds)
    assert caught.value.kind == "timed_out"


@pytest.mark.parametrize("call", [germkit.classify_real, lambda f: germkit.batch(germkit.classify_real, [f] * 9)])
def test_ctrl_c_stops_a_call_while_other_threads_run(call):
    # The timer can send the signal only if the call has released the GIL.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        call(ENDLESS)
    signal.signal(signal.SIGINT, previous)
    assert germkit.classify_real("x^2").complex_type == "A[1]"


def test_a_forked_process_has_threads_of_its_own():
    curves = [f"(x^2-{k})^2*(x-5)^2-(y^2-3)^3" for k in (2, 3)]
    expected = [germkit.singular_points(f) for f in curves]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(germkit.singular_points, curves).get(timeout=120) == expected
