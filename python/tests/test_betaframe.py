"""The installed package, with its own engine."""

import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from pathlib import Path

import betaframe
import pandas
from betaframe import _engine

TIE = """let R = 8 kN
random S ~ normal(mean = 5 kN, sd = 1 kN)
check g = limit(R - S)
output reserve = R - S as kN
"""
ENDLESS = TIE + "analysis a = monte_carlo(1000000000) sweep k = range(1, 2, 500)"
FRAME = """random w ~ gumbel(mean = 20 kN/m, cov = 0.2)
grid(bays = 1, span = 6 m, storeys = 1, height = 3 m)
assign elastic(E = 30 GPa, A = 0.1 m^2, I = 2e-3 m^4) to members
load uniform(w) on beams
check bending = limit(100 kN*m - peak_moment(it)) on beams
"""


def engine_id():
    return _engine._child.process.pid


class StudyTest(unittest.TestCase):
    def test_one_engine_runs_a_text_with_other_values(self):
        self.assertAlmostEqual(betaframe.run(text=TIE).results[0]["beta"], 3, places=6)
        first = engine_id()
        stronger = betaframe.run(text=TIE, set={"R": "9 kN"})
        self.assertAlmostEqual(stronger.results[0]["beta"], 4, places=6)
        self.assertEqual(stronger.outputs[0]["value"], 4)
        self.assertEqual(engine_id(), first)

    def test_pandas_takes_the_rows_of_a_sweep(self):
        table = pandas.DataFrame(betaframe.run(text=TIE, sweep={"R": ["7 kN", "8 kN"]}).results)
        self.assertEqual(list(table["sweep.R"]), [7000, 8000])
        self.assertEqual(list(table["beta"].round(6)), [2, 3])
        self.assertEqual(list(table["importance.S"]), [1, 1])

    def test_a_file_is_read_anew_at_each_run(self):
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "viga é.frame")
            for strength in (8, 9):
                file.write_text(TIE.replace("8 kN", f"{strength} kN"))
                self.assertAlmostEqual(betaframe.run(file).results[0]["beta"], strength - 5)

    def test_a_notebook_can_show_the_drawing(self):
        results = betaframe.run(text=FRAME)
        self.assertIn(f"{results.results[0]['beta']:.2f}", results.draw()._repr_svg_())
        self.assertNotEqual(results.draw(layers="moment").svg, results.draw().svg)
        with self.assertRaisesRegex(betaframe.EngineError, "no scenario 'loss'"):
            results.draw(scenario="loss")

    def test_bad_input_raises_located_errors(self):
        with self.assertRaises(betaframe.StudyError) as caught:
            betaframe.run(text=TIE.replace("limit(R - S)", "limit(R - T)"))
        first = caught.exception.diagnostics[0]
        self.assertEqual((first.line, first.column), (3, 21))
        with self.assertRaisesRegex(betaframe.StudyError, "cannot read"):
            betaframe.run("missing.frame")

    def test_a_result_without_a_number_warns(self):
        with self.assertWarnsRegex(betaframe.StudyWarning, "1 of 2 rows"):
            results = betaframe.run(text=TIE + "analysis a = monte_carlo(100)", set={"R": "20 kN"})
        self.assertEqual(results.results[0]["status"], "no_failures")


@unittest.skipUnless(sys.platform == "linux", "it uses signals and /proc")
class ProcessTest(unittest.TestCase):
    def test_the_call_after_an_interrupt_gets_its_own_answer(self):
        # A process that was started in the background ignores the signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        main = threading.get_ident()
        threading.Timer(0.5, signal.pthread_kill, [main, signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            betaframe.run(text=ENDLESS)
        self.assertAlmostEqual(betaframe.run(text=TIE).results[0]["beta"], 3, places=6)

    def test_a_busy_engine_ends_with_its_killed_parent(self):
        script = (
            f"import betaframe; betaframe.run(text={TIE!r});"
            "print(betaframe._engine._child.process.pid, flush=True);"
            f"betaframe.run(text={ENDLESS!r})"
        )
        with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
            state = Path("/proc", str(int(parent.stdout.readline())), "stat")
            time.sleep(0.3)
            parent.kill()

        def running():
            try:
                return state.read_text().split()[2] != "Z"
            except OSError:
                return False

        for _ in range(300):
            time.sleep(0.1 if running() else 0)
        self.assertFalse(running())
