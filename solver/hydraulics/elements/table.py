"""Where the laws of each kind of element are. One that is missing has none of its own."""

from solver.hydraulics.elements import channels, fittings, machines, outlets, tanks, weirs
from solver.hydraulics.elements.laws import NodeLaws, PartLaws
from solver.hydraulics.installation import (
    Atmosphere,
    Channel,
    Fitting,
    Gate,
    Machine,
    Node,
    Outlet,
    Part,
    Reservoir,
    Weir,
)

NODES: dict[type[Node], NodeLaws] = {
    Reservoir: tanks.LAWS,
    Atmosphere: tanks.LAWS,
    Outlet: outlets.LAWS,
    Channel: channels.LAWS,
    Gate: channels.LAWS,
    Weir: weirs.LAWS,
}
PARTS: dict[type[Part], PartLaws] = {Fitting: fittings.LAWS, Machine: machines.LAWS}
