"""How much one import may hold. An export keeps within the same, so that it can be imported."""

MEGABYTE = 1_000_000

MAX_UPLOAD = 30 * MEGABYTE
MAX_UNPACKED = 100 * MEGABYTE
MAX_FILES = 1000
MAX_EXERCISES = 100
MAX_SECONDS = 20  # of processor time

MAX_MOODLE_QUESTIONS = 25  # exercises times variants; most of the time goes to their plots
MOODLE_SECONDS = 60
