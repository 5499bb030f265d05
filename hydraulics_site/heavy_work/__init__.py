"""Run what someone's input can make slow in other processes, with limits on time and memory."""
