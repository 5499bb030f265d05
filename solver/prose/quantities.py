"""How each quantity that can be asked of an installation is worded."""

from typing import NamedTuple

from solver.text import Text


class Wording(NamedTuple):
    usual_name: str
    group: Text
    hint: Text
    what: Text  # with its article in French


_FLOWS = Text("Flows and speeds", "Débits et vitesses")
_LOSSES = Text("Losses", "Pertes de charge")
_PRESSURES = Text("Pressures and heads", "Pressions et charges")
_MACHINES = Text("Pumps and turbines", "Pompes et turbines")
_FORCES = Text("Forces", "Forces")
_UNKNOWNS = Text("Unknowns", "Inconnues")
GROUPS = (_UNKNOWNS, _FLOWS, _LOSSES, _PRESSURES, _MACHINES, _FORCES)

_BERNOULLI = Text(
    "Write Bernoulli’s equation between two points where you know the most.",
    "Écrivez le théorème de Bernoulli entre les deux points où vous connaissez le plus de choses.",
)
CONTINUITY = Text(
    "A flow rate is a speed times the area of its own section.",
    "Un débit est le produit d’une vitesse par l’aire de sa propre section.",
)
_REGIME = Text(
    "Start from the speed, the diameter and the viscosity.",
    "Partez de la vitesse, du diamètre et de la viscosité.",
)
_LOSS = Text(
    "Each loss is a multiple of the velocity head.",
    "Chaque perte est un multiple de la hauteur cinétique.",
)
_POWER = Text(
    "Start from the head, and the weight of liquid that passes each second.",
    "Partez de la hauteur, et du poids de liquide qui passe chaque seconde.",
)
_MOMENTUM = Text(
    "Write the momentum balance of a control volume.",
    "Écrivez le bilan de quantité de mouvement d’un volume de contrôle.",
)
_TABLE = Text(
    "Find the flow rate, then read the table.", "Trouvez le débit, puis lisez le tableau."
)
_SURFACE = Text(
    "A free surface is at the pressure of the air: apply Bernoulli’s equation along it.",
    "Une surface libre est à la pression de l’air : appliquez-y le théorème de Bernoulli.",
)
_DEPTH = Text("Start from the depth and the speed.", "Partez du tirant d’eau et de la vitesse.")
_LEVEL = Text(
    "The level moves by what enters the tank, less what leaves it.",
    "Le niveau varie selon ce qui entre dans le réservoir, moins ce qui en sort.",
)
_FALL = Text("Each drop of the jet falls freely.", "Chaque goutte du jet est en chute libre.")

WORDINGS = {
    "unknown": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("value of {name}", "l’inconnue {name}"),
    ),
    "diameter": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("diameter of pipe {name}", "le diamètre de la conduite {name}"),
    ),
    "length": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("length of pipe {name}", "la longueur de la conduite {name}"),
    ),
    "roughness": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("roughness of pipe {name}", "la rugosité de la conduite {name}"),
    ),
    "elevation": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("elevation of {name}", "la cote de {name}"),
    ),
    "flow": Wording(
        "Q", _FLOWS, CONTINUITY,
        Text("flow in pipe {name}", "le débit dans la conduite {name}"),
    ),
    "mass_flow": Wording(
        "q_m", _FLOWS, CONTINUITY,
        Text("mass flow rate in pipe {name}", "le débit massique dans la conduite {name}"),
    ),
    "hydraulic_diameter": Wording(
        "D_h", _LOSSES, Text("Compare the area with the wetted perimeter.",
                             "Comparez l’aire au périmètre mouillé."),
        Text("hydraulic diameter of pipe {name}", "le diamètre hydraulique de la conduite {name}"),
    ),
    "speed": Wording(
        "v", _FLOWS, _BERNOULLI,
        Text("speed in pipe {name}", "la vitesse dans la conduite {name}"),
    ),
    "outlet_speed": Wording(
        "v", _FLOWS, _BERNOULLI,
        Text("speed of the jet at {name}", "la vitesse du jet en {name}"),
    ),
    "jet_range": Wording(
        "x", _FLOWS, _FALL,
        Text("range of the jet from {name}", "la portée du jet issu de {name}"),
    ),
    "reynolds": Wording(
        "Re", _LOSSES, _REGIME,
        Text("Reynolds number in pipe {name}", "le nombre de Reynolds dans la conduite {name}"),
    ),
    "friction_factor": Wording(
        "f", _LOSSES, _REGIME,
        Text(
            "friction factor of pipe {name}",
            "le coefficient de frottement de la conduite {name}",
        ),
    ),
    "friction_loss": Wording(
        "h_f", _LOSSES, _LOSS,
        Text(
            "friction loss in pipe {name}",
            "la perte de charge régulière dans la conduite {name}",
        ),
    ),
    "fitting_loss": Wording(
        "h_s", _LOSSES, _LOSS,
        Text(
            "total of the local losses in pipe {name}",
            "le total des pertes singulières dans la conduite {name}",
        ),
    ),
    "loss": Wording(
        "h_L", _LOSSES, _LOSS,
        Text("total head loss in pipe {name}", "la perte de charge totale dans la conduite {name}"),
    ),
    "pressure": Wording(
        "p", _PRESSURES, _BERNOULLI,
        Text("gauge pressure at {name}", "la pression relative en {name}"),
    ),
    "absolute_pressure": Wording(
        "p_abs", _PRESSURES, _BERNOULLI,
        Text("absolute pressure at {name}", "la pression absolue en {name}"),
    ),
    "pressure_head": Wording(
        "h", _PRESSURES, _BERNOULLI,
        Text("pressure head at {name}", "la hauteur de pression en {name}"),
    ),
    "head": Wording(
        "H", _PRESSURES, _BERNOULLI,
        Text("total head at {name}", "la charge totale en {name}"),
    ),
    "pressure_drop": Wording(
        "dp", _PRESSURES, _BERNOULLI,
        Text("fall in pressure from {name} to {other}", "la chute de pression de {name} à {other}"),
    ),
    "npsh": Wording(
        "NPSH_a", _PRESSURES, _BERNOULLI,
        Text("NPSH available at {name}", "le NPSH disponible en {name}"),
    ),
    "pump_head": Wording(
        "H_pump", _MACHINES, _BERNOULLI,
        Text("head of pump {name}", "la hauteur manométrique de la pompe {name}"),
    ),
    "turbine_head": Wording(
        "H_turbine", _MACHINES, _BERNOULLI,
        Text("head taken by turbine {name}", "la hauteur prélevée par la turbine {name}"),
    ),
    "hydraulic_power": Wording(
        "P_h", _MACHINES, _POWER,
        Text("hydraulic power of {name}", "la puissance hydraulique de {name}"),
    ),
    "shaft_power": Wording(
        "P", _MACHINES, _POWER,
        Text("power at the shaft of {name}", "la puissance sur l’arbre de {name}"),
    ),
    "fan_head": Wording(
        "dp", _MACHINES, _BERNOULLI,
        Text("pressure rise of fan {name}", "la pression fournie par le ventilateur {name}"),
    ),
    "efficiency": Wording(
        "eta", _MACHINES, _TABLE,
        Text("efficiency of {name}", "le rendement de {name}"),
    ),
    "required_npsh": Wording(
        "NPSH_r", _MACHINES, _TABLE,
        Text("NPSH that {name} requires", "le NPSH requis par {name}"),
    ),
    "open_flow": Wording(
        "Q", _FLOWS, _SURFACE,
        Text("flow rate", "le débit"),
    ),
    "open_mass_flow": Wording(
        "q_m", _FLOWS, _SURFACE,
        Text("mass flow rate", "le débit massique"),
    ),
    "channel_speed": Wording(
        "v", _FLOWS, CONTINUITY,
        Text("speed in section {name}", "la vitesse dans la section {name}"),
    ),
    "froude": Wording(
        "Fr", _FLOWS, _DEPTH,
        Text("Froude number at {name}", "le nombre de Froude en {name}"),
    ),
    "specific_head": Wording(
        "E", _PRESSURES, _DEPTH,
        Text("specific energy at {name}", "la charge spécifique en {name}"),
    ),
    "critical_depth": Wording(
        "y_c", _FLOWS, _DEPTH,
        Text("critical depth at {name}", "le tirant d’eau critique en {name}"),
    ),
    "force_x": Wording(
        "R_x", _FORCES, _MOMENTUM,
        Text(
            "force along x of the liquid on {name}",
            "la composante suivant x de la force du liquide sur {name}",
        ),
    ),
    "force_y": Wording(
        "R_y", _FORCES, _MOMENTUM,
        Text(
            "force along y of the liquid on {name}",
            "la composante suivant y de la force du liquide sur {name}",
        ),
    ),
    "force_z": Wording(
        "R_z", _FORCES, _MOMENTUM,
        Text(
            "force along z of the liquid on {name}",
            "la composante suivant z de la force du liquide sur {name}",
        ),
    ),
    "force": Wording(
        "R", _FORCES, _MOMENTUM,
        Text("size of the liquid’s force on {name}", "la norme de la force du liquide sur {name}"),
    ),
    "force_angle": Wording(
        "theta", _FORCES, _MOMENTUM,
        Text(
            "angle from +x of the liquid’s force on {name}",
            "l’angle avec +x de la force du liquide sur {name}",
        ),
    ),
    "fluid_density": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("density of the fluid", "la masse volumique du fluide"),
    ),
    "fluid_viscosity": Wording(
        "", _UNKNOWNS, _REGIME,
        Text("kinematic viscosity of the fluid", "la viscosité cinématique du fluide"),
    ),
    "surface_level": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("elevation of the surface of {name}", "la cote de la surface de {name}"),
    ),
    "opening_diameter": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("diameter of the opening at {name}", "le diamètre de l’orifice en {name}"),
    ),
    "speed_coefficient": Wording(
        "C_v", _UNKNOWNS, _BERNOULLI,
        Text("coefficient of speed at {name}", "le coefficient de vitesse en {name}"),
    ),
    "reading": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text("reading of the instrument at {name}", "l’indication de l’instrument placé en {name}"),
    ),
    "loss_coefficient": Wording(
        "", _UNKNOWNS, _BERNOULLI,
        Text(
            "loss coefficient sought in pipe {name}",
            "le coefficient de perte cherché dans la conduite {name}",
        ),
    ),
    "volume": Wording(
        "V", _FLOWS, CONTINUITY,
        Text("volume that passes in a time {first}", "le volume écoulé en un temps {first}"),
    ),
    "delivery_time": Wording(
        "t", _FLOWS, CONTINUITY,
        Text("time taken to deliver a volume {first}", "la durée d’écoulement d’un volume {first}"),
    ),
    "area": Wording(
        "S", _FLOWS, CONTINUITY,
        Text("area of the flow at {name}", "l’aire de l’écoulement en {name}"),
    ),
    "flow_at": Wording(
        "Q", _FLOWS, CONTINUITY,
        Text("flow rate at {name}", "le débit en {name}"),
    ),
    "mass_flow_at": Wording(
        "q_m", _FLOWS, CONTINUITY,
        Text("mass flow rate at {name}", "le débit massique en {name}"),
    ),
    "speed_at": Wording(
        "v", _FLOWS, CONTINUITY,
        Text("speed at {name}", "la vitesse en {name}"),
    ),
    "velocity_head": Wording(
        "h_v", _PRESSURES, CONTINUITY,
        Text("velocity head in pipe {name}", "la hauteur cinétique dans la conduite {name}"),
    ),
    "velocity_head_at": Wording(
        "h_v", _PRESSURES, CONTINUITY,
        Text("velocity head at {name}", "la hauteur cinétique en {name}"),
    ),
    "direction": Wording(
        "s", _FLOWS, _BERNOULLI,
        Text(
            "direction of the flow in pipe {name} (1 as stated, else −1)",
            "le sens d’écoulement dans la conduite {name} (1 s’il est celui de l’énoncé, sinon −1)",
        ),
    ),
    "loss_between": Wording(
        "h_L", _LOSSES, _LOSS,
        Text(
            "total head loss from {name} to {other}",
            "la perte de charge totale de {name} à {other}",
        ),
    ),
    "friction_loss_between": Wording(
        "h_f", _LOSSES, _LOSS,
        Text(
            "friction loss from {name} to {other}",
            "la perte de charge régulière de {name} à {other}",
        ),
    ),
    "fitting_loss_between": Wording(
        "h_s", _LOSSES, _LOSS,
        Text(
            "total of the local losses from {name} to {other}",
            "le total des pertes singulières de {name} à {other}",
        ),
    ),
    "piezometric_head": Wording(
        "H_p", _PRESSURES, _BERNOULLI,
        Text("piezometric head at {name}", "la cote piézométrique en {name}"),
    ),
    "stagnation_pressure": Wording(
        "p_0", _PRESSURES, _BERNOULLI,
        Text("gauge stagnation pressure at {name}", "la pression d’arrêt relative en {name}"),
    ),
    "absolute_stagnation_pressure": Wording(
        "p_0", _PRESSURES, _BERNOULLI,
        Text("absolute stagnation pressure at {name}", "la pression d’arrêt absolue en {name}"),
    ),
    "highest_elevation": Wording(
        "z_max", _PRESSURES, _BERNOULLI,
        Text(
            "highest elevation of {name} before the liquid cavitates",
            "la cote maximale de {name} avant que le liquide ne cavite",
        ),
    ),
    "suction_limit": Wording(
        "z_max", _PRESSURES, _BERNOULLI,
        Text(
            "highest elevation of {name} for a pump that requires an NPSH of {first}",
            "la cote maximale de {name} pour une pompe dont le NPSH requis vaut {first}",
        ),
    ),
    "electric_power": Wording(
        "P_e", _MACHINES, _POWER,
        Text("electric power of {name}", "la puissance électrique de {name}"),
    ),
    "energy": Wording(
        "E", _MACHINES, _POWER,
        Text(
            "electric energy of {name} over a time {first}",
            "l’énergie électrique de {name} sur une durée {first}",
        ),
    ),
    "cost": Wording(
        "C", _MACHINES, _POWER,
        Text(
            "cost of running {name} for a time {first}, at a price {second}",
            "le coût de fonctionnement de {name} sur une durée {first}, au prix {second}",
        ),
    ),
    "system_coefficient": Wording(
        "k", _MACHINES, _LOSS,
        Text(
            "coefficient of [[Q^2]] in the system curve of {name}",
            "le coefficient de [[Q^2]] dans la courbe du réseau de {name}",
        ),
    ),
    "anchor_x": Wording(
        "A_x", _FORCES, _MOMENTUM,
        Text(
            "force along x that holds {name} still",
            "la composante suivant x de la force qui retient {name}",
        ),
    ),
    "anchor_y": Wording(
        "A_y", _FORCES, _MOMENTUM,
        Text(
            "force along y that holds {name} still",
            "la composante suivant y de la force qui retient {name}",
        ),
    ),
    "anchor_z": Wording(
        "A_z", _FORCES, _MOMENTUM,
        Text(
            "force along z that holds {name} still",
            "la composante suivant z de la force qui retient {name}",
        ),
    ),
    "anchor": Wording(
        "A", _FORCES, _MOMENTUM,
        Text(
            "size of the force that holds {name} still",
            "la norme de la force qui retient {name}",
        ),
    ),
    "vane_power": Wording(
        "P", _FORCES, _MOMENTUM,
        Text("power that {name} receives", "la puissance reçue par {name}"),
    ),
    "vane_efficiency": Wording(
        "eta", _FORCES, _MOMENTUM,
        Text(
            "share of the jet’s power that {name} receives",
            "la part de la puissance du jet que reçoit {name}",
        ),
    ),
    "thrust": Wording(
        "F", _FORCES, _MOMENTUM,
        Text("thrust of the jet at {name}", "la poussée du jet en {name}"),
    ),
    "gate_force": Wording(
        "F", _FORCES, _MOMENTUM,
        Text("force of the water on gate {name}", "la force de l’eau sur la vanne {name}"),
    ),
    "gate_force_per_width": Wording(
        "F_b", _FORCES, _MOMENTUM,
        Text(
            "force of the water on gate {name}, per unit width",
            "la force de l’eau sur la vanne {name}, par unité de largeur",
        ),
    ),
    "jet_height": Wording(
        "h_j", _FLOWS, _FALL,
        Text(
            "height to which the jet rises above {name}",
            "la hauteur atteinte par le jet au-dessus de {name}",
        ),
    ),
    "drain_time": Wording(
        "t", _FLOWS, _LEVEL,
        Text(
            "time for the surface of {name} to reach elevation {first}",
            "la durée nécessaire pour que la surface de {name} atteigne la cote {first}",
        ),
    ),
    "closed_drain_time": Wording(
        "t", _FLOWS, _LEVEL,
        Text(
            "time for the surface of {name} to reach elevation {first}, under a constant pressure",
            "la durée nécessaire pour que la surface de {name} atteigne la cote {first}, sous une"
            " pression constante",
        ),
    ),
    "levelling_time": Wording(
        "t", _FLOWS, _LEVEL,
        Text(
            "time for the two surfaces to come level",
            "la durée nécessaire pour que les deux surfaces s’égalisent",
        ),
    ),
    "steady_level": Wording(
        "z_s", _FLOWS, _LEVEL,
        Text(
            "elevation at which the surface of {name} settles",
            "la cote à laquelle la surface de {name} se stabilise",
        ),
    ),
    "common_level": Wording(
        "z_c", _FLOWS, _LEVEL,
        Text(
            "elevation at which the two surfaces come level",
            "la cote à laquelle les deux surfaces s’égalisent",
        ),
    ),
    "depth": Wording(
        "y", _FLOWS, _SURFACE,
        Text("depth of water at {name}", "le tirant d’eau en {name}"),
    ),
    "flow_per_width": Wording(
        "q", _FLOWS, _DEPTH,
        Text("flow per unit width at {name}", "le débit par unité de largeur en {name}"),
    ),
    "highest_hump": Wording(
        "z_max", _FLOWS, _DEPTH,
        Text(
            "rise of the bed that would make the flow at {name} critical",
            "la surélévation du fond qui rendrait critique l’écoulement en {name}",
        ),
    ),
    "weight_flow_at": Wording(
        "q_w", _FLOWS, CONTINUITY,
        Text("weight flow rate at {name}", "le débit en poids en {name}"),
    ),
    "weight_flow": Wording(
        "q_w", _FLOWS, CONTINUITY,
        Text("weight flow rate in pipe {name}", "le débit en poids dans la conduite {name}"),
    ),
    "stream_speed": Wording(
        "v", _FLOWS, _BERNOULLI,
        Text("speed of the stream", "la vitesse de l’écoulement"),
    ),
    "loss_at_fittings": Wording(
        "h_K", _LOSSES, _LOSS,
        Text(
            "head loss due to {other} in pipe {name}",
            "la perte de charge causée par {other} dans la conduite {name}",
        ),
    ),
    "gradient": Wording(
        "j", _LOSSES, _LOSS,
        Text(
            "friction loss per unit length of pipe {name}",
            "la perte de charge par unité de longueur de la conduite {name}",
        ),
    ),
    "wall_shear": Wording(
        "tau", _LOSSES, _REGIME,
        Text(
            "shear stress on the wall of pipe {name}",
            "la contrainte de cisaillement à la paroi de la conduite {name}",
        ),
    ),
    "centre_speed": Wording(
        "v_max", _FLOWS, _REGIME,
        Text("speed on the axis of pipe {name}", "la vitesse sur l’axe de la conduite {name}"),
    ),
    "equivalent_length": Wording(
        "L_e", _LOSSES, _LOSS,
        Text(
            "equivalent length of the fittings of pipe {name}",
            "la longueur équivalente aux singularités de la conduite {name}",
        ),
    ),
    "jet_speed": Wording(
        "v_j", _FLOWS, _FALL,
        Text(
            "speed of the jet at a height {first} above {name}",
            "la vitesse du jet à une hauteur {first} au-dessus de {name}",
        ),
    ),
    "jet_diameter": Wording(
        "d_j", _FLOWS, CONTINUITY,
        Text(
            "diameter of the jet at a height {first} above {name}",
            "le diamètre du jet à une hauteur {first} au-dessus de {name}",
        ),
    ),
    "contraction_coefficient": Wording(
        "C_c", _UNKNOWNS, CONTINUITY,
        Text("coefficient of contraction at {name}", "le coefficient de contraction en {name}"),
    ),
    "discharge_coefficient": Wording(
        "C_d", _UNKNOWNS, CONTINUITY,
        Text("discharge coefficient at {name}", "le coefficient de débit en {name}"),
    ),
    "onward_flow": Wording(
        "Q_1", _FORCES, _MOMENTUM,
        Text(
            "flow rate that goes on along {name}, away from the nozzle",
            "le débit qui longe {name} en s’éloignant de la buse",
        ),
    ),
    "backward_flow": Wording(
        "Q_2", _FORCES, _MOMENTUM,
        Text(
            "flow rate that turns back along {name}",
            "le débit qui revient en arrière le long de {name}",
        ),
    ),
}  # fmt: skip
