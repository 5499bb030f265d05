"""The topics and levels by which the catalogue is arranged."""

from solver.text import Text

TOPICS = {
    "tanks": Text("Tanks and orifices", "Réservoirs et orifices"),
    "measurement": Text("Measuring a flow", "Mesure d’un écoulement"),
    "siphons": Text("Siphons", "Siphons"),
    "losses": Text("Head losses", "Pertes de charge"),
    "machines": Text("Pumps and turbines", "Pompes et turbines"),
    "networks": Text("Pipe networks", "Réseaux de conduites"),
    "forces": Text("Forces and momentum", "Forces et quantité de mouvement"),
    "channels": Text("Weirs and channels", "Déversoirs et canaux"),
    "demonstrations": Text("Demonstrations", "Expériences de cours"),
}

LEVELS = {
    1: Text("Introductory", "Découverte"),
    2: Text("Intermediate", "Intermédiaire"),
    3: Text("Advanced", "Avancé"),
}
