format: 1
slug: exercise
title: {en: New exercise, fr: Nouvel exercice}
summary:
  en: Draw the installation. The statement and the questions write themselves.
  fr: Dessinez l’installation. L’énoncé et les questions s’écrivent tout seuls.
topic: tanks
level: 1
conventions:
  g: 9.81 m/s2
  friction: colebrook
