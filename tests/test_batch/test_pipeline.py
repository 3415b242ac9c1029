import tracemalloc
from itertools import count, islice

from certgen._batch.executors import Executor
from certgen._batch.pipeline import in_order
from certgen._batch.pool import Done, Job

JOB = Job(str, str)


def at_once(job, chunk, when_done):
    when_done(lambda: Done(chunk, 0))


def test_only_a_bounded_number_of_rows_is_read_ahead():
    rows = count()
    chunks = in_order(JOB, rows, Executor(at_once, lambda: 2), lambda _: 1)
    done = [row for chunk in islice(chunks, 1000) for row in chunk]
    assert done == list(range(len(done)))
    assert len(done) > 100_000 and next(rows) - len(done) <= 1024


def test_a_slow_row_holds_up_no_other_and_what_overtakes_it_is_not_in_memory():
    held, last = [], 50_000

    def first_is_last(job, chunk, when_done):
        if chunk[0] == 0:
            held.append(lambda: when_done(lambda: Done(["0"], 60)))
            return
        when_done(lambda: Done([str(row).ljust(1000) for row in chunk], 0))
        if chunk[-1] == last:
            held[0]()

    tracemalloc.start()
    chunks = in_order(JOB, iter(range(last + 1)), Executor(first_is_last, lambda: 2), lambda _: 1)
    assert all(int(row) == i for i, row in enumerate(row for chunk in chunks for row in chunk))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000_000


def test_rows_that_are_handed_back_are_sent_again_singly():
    def only_the_first(job, chunk, when_done):
        when_done(lambda: Done(chunk[:1], 0))

    chunks = in_order(JOB, iter(range(500)), Executor(only_the_first, lambda: 2), lambda _: 1)
    assert [row for chunk in chunks for row in chunk] == list(range(500))
