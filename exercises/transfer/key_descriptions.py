"""The descriptions that a text editor shows for each key of an exercise file.

"Model.key" is for a key that means something else in that model.
"""

from solver.text import EMPTY, Text

_DESCRIPTIONS = {
    "format": Text("The number of the file format: 1.", "Le numéro du format de fichier : 1."),
    "slug": Text(
        "A name for addresses: lower-case letters, digits and hyphens.",
        "Un nom pour les adresses : minuscules, chiffres et tirets.",
    ),
    "title": Text("A short title, in plain text.", "Un titre court, en texte brut."),
    "summary": Text("One sentence for the catalogue.", "Une phrase pour le catalogue."),
    "topic": Text("Its shelf in the catalogue.", "Son thème dans le catalogue."),
    "ExerciseSpec.level": Text("Its difficulty, from 1 to 3.", "Sa difficulté, de 1 à 3."),
    "statement": Text(
        "Markdown, with {{d}} for a value and [[v^2]] for a formula.",
        "Du Markdown, avec {{d}} pour une valeur et [[v^2]] pour une formule.",
    ),
    "image": Text("A picture shown with the statement.", "Une image qui accompagne l’énoncé."),
    "file": Text(
        "The name of a PNG, JPEG, WebP or GIF file.", "Le nom d’un fichier PNG, JPEG, WebP ou GIF."
    ),
    "alt": Text(
        "What it shows, for those who cannot see it.",
        "Ce qu’elle montre, pour qui ne peut pas la voir.",
    ),
    "conventions": Text(
        "The course’s constants and notation.", "Les constantes et les notations du cours."
    ),
    "parameters": Text("The data, by name.", "Les données, par nom."),
    "constraints": Text(
        "Tests that the data must pass.", "Les conditions que les données doivent vérifier."
    ),
    "installation": Text(
        "Nodes, and the pipes between them.", "Les nœuds, et les conduites qui les relient."
    ),
    "cases": Text(
        "Variations of the installation, by name.", "Les variantes de l’installation, par nom."
    ),
    "steps": Text("The correction’s steps, in order.", "Les étapes du corrigé, dans l’ordre."),
    "questions": Text(
        "Each under the name of what it asks for.", "Chacune sous le nom de la grandeur demandée."
    ),
    "en": Text("In English.", "En anglais."),
    "fr": Text("In French.", "En français."),
    "g": Text("Gravity, such as 9.81 m/s2.", "La pesanteur, par exemple 9,81 m/s2."),
    "rho": Text("The fluid’s density.", "La masse volumique du fluide."),
    "nu": Text("The kinematic viscosity.", "La viscosité cinématique."),
    "p_atm": Text("The atmospheric pressure.", "La pression atmosphérique."),
    "p_v": Text("The vapour pressure, absolute.", "La pression de vapeur saturante, absolue."),
    "fluid": Text(
        "A common fluid at 20 °C, which sets rho, nu and p_v.",
        "Un fluide courant à 20 °C, qui fixe rho, nu et p_v.",
    ),
    "mu": Text("The dynamic viscosity, in place of nu.", "La viscosité dynamique, au lieu de nu."),
    "gamma": Text("The specific weight, in place of rho.", "Le poids volumique, au lieu de rho."),
    "relative_density": Text(
        "The density over that of water, in place of rho.", "La densité, au lieu de rho."
    ),
    "water_at": Text(
        "A temperature, which sets rho, nu and p_v.", "Une température, qui fixe rho, nu et p_v."
    ),
    "friction": Text(
        "A friction law, or a list of laws by Reynolds number.",
        "Une loi de frottement, ou une liste de lois selon le nombre de Reynolds.",
    ),
    "law": Text("A known friction law.", "Une loi de frottement connue."),
    "f": Text("Darcy’s friction factor.", "Le coefficient de frottement de Darcy."),
    "below": Text(
        "The Reynolds number up to which it holds.", "Le nombre de Reynolds jusqu’où elle vaut."
    ),
    "ConventionsSpec.bernoulli": Text(
        "The form of the equation in corrections.", "La forme de l’équation dans les corrigés."
    ),
    "units": Text(
        "The units in which corrections are worked.", "Les unités de calcul des corrigés."
    ),
    "symbols": Text("The course’s symbols, by name.", "Les symboles du cours, par nom."),
    "ParameterSpec.value": Text(
        "The nominal value with its unit, such as 50 mm.",
        "La valeur nominale avec son unité, par exemple 50 mm.",
    ),
    "label": Text(
        "Its description in the data table.", "Sa description dans le tableau des données."
    ),
    "symbol": Text("Another symbol than its name.", "Un autre symbole que son nom."),
    "range": Text("The two bounds between which it is drawn.", "Les deux bornes du tirage."),
    "among": Text("The values among which it is drawn.", "Les valeurs parmi lesquelles tirer."),
    "draw": Text("A formula of earlier parameters.", "Une formule des paramètres précédents."),
    "step": Text(
        "Drawn values are multiples of this.", "Les valeurs tirées en sont des multiples."
    ),
    "role": Text(
        "What it is, so that known mistakes apply to it.",
        "Sa nature, pour que les erreurs connues s’y appliquent.",
    ),
    "that": Text("A test, such as d_2 > d_1.", "Une condition, par exemple d_2 > d_1."),
    "otherwise": Text(
        "The message for data that fail it.", "Le message pour des données qui ne la vérifient pas."
    ),
    "warn": Text("Warn of such data, and accept them.", "Signaler ces données sans les refuser."),
    "nodes": Text(
        "Reservoirs, outlets, junctions and sections, by name.",
        "Les réservoirs, sorties, jonctions et sections, par nom.",
    ),
    "pipes": Text("The pipes, by name.", "Les conduites, par nom."),
    "unknowns": Text(
        "Names with their units. Each needs one more given.",
        "Des noms avec leurs unités. Chacun demande une donnée de plus.",
    ),
    "readings": Text("What instruments show.", "Les indications des instruments."),
    "control_volumes": Text(
        "Where forces are found, by name.", "Les volumes où calculer des forces, par nom."
    ),
    "dimensions": Text("Heights to mark on the schematic.", "Les cotes à porter sur le schéma."),
    "cavitation": Text(
        "What to do below the vapour pressure.", "Que faire sous la pression de vapeur saturante."
    ),
    "choose": Text(
        "Which solution to keep when an unknown has several.",
        "La solution à retenir quand une inconnue en a plusieurs.",
    ),
    "kind": Text(
        "What it is. The other keys depend on it.", "Son type. Les autres clés en dépendent."
    ),
    "x": Text(
        "Its rank from left to right in figures.", "Son rang de gauche à droite dans les figures."
    ),
    "z": Text("Its elevation.", "Sa cote."),
    "level": Text("The elevation of the free surface.", "La cote de la surface libre."),
    "pressure": Text(
        "The gauge pressure above a closed tank’s surface.",
        "La pression relative au-dessus d’un réservoir fermé.",
    ),
    "area": Text("The area of its section.", "L’aire de sa section."),
    "narrow": Text(
        "Whether the speed of its surface counts.", "Si la vitesse de sa surface est comptée."
    ),
    "inflow": Text("A flow poured in from above.", "Un débit versé par le dessus."),
    "inner_diameter": Text(
        "The diameter of the core of an annulus.", "Le diamètre intérieur d’une section annulaire."
    ),
    "width": Text("The width of a rectangular duct.", "La largeur d’une gaine rectangulaire."),
    "height": Text("The height of a rectangular duct.", "La hauteur d’une gaine rectangulaire."),
    "perimeter": Text(
        "The wetted perimeter of a section that is not round.",
        "Le périmètre mouillé d’une section non circulaire.",
    ),
    "loss": Text(
        "All that it loses: a head, a pressure or an energy per kilogram.",
        "Toute sa perte de charge : une hauteur, une pression ou une énergie massique.",
    ),
    "mass_flow": Text("The mass flow rate, if it is given.", "Le débit massique, s’il est donné."),
    "volume": Text(
        "A volume that passes in a given time.", "Un volume écoulé en une durée donnée."
    ),
    "time": Text("The time in which that volume passes.", "La durée d’écoulement de ce volume."),
    "bottom": Text(
        "The elevation of its bottom, for figures.", "La cote du fond, pour les figures."
    ),
    "demand": Text("The flow drawn off here.", "Le débit prélevé ici."),
    "into_pump": Text("Draw a pump after it.", "Dessiner une pompe à sa suite."),
    "diameter": Text("Its inner diameter.", "Son diamètre intérieur."),
    "Cc": Text("The coefficient of contraction.", "Le coefficient de contraction."),
    "Cv": Text("The coefficient of velocity.", "Le coefficient de vitesse."),
    "Cd": Text("The coefficient of discharge.", "Le coefficient de débit."),
    "angle": Text("Its angle above the horizontal.", "Son angle au-dessus de l’horizontale."),
    "alpha": Text("The kinetic energy coefficient.", "Le coefficient d’énergie cinétique."),
    "beta": Text("The momentum coefficient.", "Le coefficient de quantité de mouvement."),
    "slowing": Text(
        "The jet’s speed along a vane as it leaves, over that as it arrives.",
        "La vitesse du jet sur l’aube à la sortie, rapportée à celle de l’entrée.",
    ),
    "liquid_volume": Text(
        "The volume of liquid inside, for its weight.",
        "Le volume de liquide contenu, pour son poids.",
    ),
    "weight": Text("The weight of the solid.", "Le poids de la pièce."),
    "depth": Text(
        "How far an open manometer’s inner surface is below its place.",
        "La profondeur du ménisque intérieur d’un manomètre ouvert, sous sa prise.",
    ),
    "coefficient": Text("A Pitot tube’s coefficient.", "Le coefficient d’un tube de Pitot."),
    "motor_efficiency": Text(
        "The efficiency of its motor or generator.", "Le rendement de son moteur ou alternateur."
    ),
    "rotation": Text("The speed at which it runs.", "La vitesse à laquelle elle tourne."),
    "rated_rotation": Text(
        "The speed at which its curve holds.", "La vitesse à laquelle sa courbe est donnée."
    ),
    "ground": Text("The elevation at which the jet lands.", "La cote où le jet retombe."),
    "PipeSpec.from": Text("The upstream node.", "Le nœud amont."),
    "PipeSpec.to": Text("The downstream node.", "Le nœud aval."),
    "length": Text(
        "Without a length, the pipe has no friction.",
        "Sans longueur, la conduite est sans frottement.",
    ),
    "roughness": Text("The wall’s absolute roughness.", "La rugosité absolue de la paroi."),
    "gradient": Text(
        "The head lost per unit of length.", "La perte de charge par unité de longueur."
    ),
    "hazen_williams": Text(
        "Hazen and Williams’s coefficient C.", "Le coefficient C de Hazen-Williams."
    ),
    "along": Text(
        "Its points, fittings and machines, in order.",
        "Ses points, singularités et machines, dans l’ordre.",
    ),
    "flow": Text("The flow rate, if it is given.", "Le débit, s’il est donné."),
    "speed": Text("Its speed, if it is given.", "Sa vitesse, si elle est donnée."),
    "reversible": Text(
        "The flow may run either way.", "L’écoulement peut se faire dans les deux sens."
    ),
    "at": Text(
        "The distance from the pipe’s start.", "La distance depuis le début de la conduite."
    ),
    "point": Text("The point’s name.", "Le nom du point."),
    "fitting": Text("The kind of fitting.", "Le type de singularité."),
    "count": Text("How many identical ones there are.", "Le nombre d’éléments identiques."),
    "K": Text("The loss coefficient.", "Le coefficient de perte de charge singulière."),
    "equivalent_length": Text(
        "The length of pipe that loses as much.", "La longueur de conduite équivalente."
    ),
    "head_loss": Text("The loss, as a head.", "La perte, en hauteur."),
    "pressure_loss": Text("The loss, as a pressure.", "La perte, en pression."),
    "pump": Text("The pump’s name.", "Le nom de la pompe."),
    "turbine": Text("The turbine’s name.", "Le nom de la turbine."),
    "head": Text("The head that it gives or takes.", "La charge fournie ou prélevée."),
    "power": Text("Its hydraulic power.", "Sa puissance hydraulique."),
    "efficiency": Text("Its efficiency.", "Son rendement."),
    "curve": Text("[a, b, c] for H = a − bQ − cQ².", "[a, b, c] pour H = a − bQ − cQ²."),
    "PumpSpec.points": Text("Points [Q, H] of its curve.", "Des points [Q, H] de sa courbe."),
    "arrangement": Text("How identical pumps are coupled.", "Le couplage de pompes identiques."),
    "ReadingSpec.at": Text("Its place, or its two places.", "Son emplacement, ou ses deux prises."),
    "ReadingSpec.value": Text("What it shows.", "Son indication."),
    "density": Text(
        "That of the manometer’s liquid.", "La masse volumique du liquide manométrique."
    ),
    "ports": Text(
        "The flow’s direction at each place, as an angle.",
        "La direction de l’écoulement à chaque section, en angle.",
    ),
    "plan": Text("It is seen from above.", "Il est vu de dessus."),
    "DimensionSpec.value": Text("The height to print.", "La hauteur à inscrire."),
    "DimensionSpec.from": Text(
        "The elevation of its lower end.", "La cote de son extrémité basse."
    ),
    "DimensionSpec.to": Text("The elevation of its upper end.", "La cote de son extrémité haute."),
    "near": Text("The place beside which it is drawn.", "L’endroit près duquel la dessiner."),
    "changes": Text(
        "What differs in the installation. null removes a key.",
        "Ce qui change dans l’installation. null retire une clé.",
    ),
    "schematic": Text("Show its figure in the statement.", "Montrer son schéma dans l’énoncé."),
    "find": Text(
        "What to derive, such as flow(pipe).", "La grandeur à établir, par exemple flow(tube)."
    ),
    "formula": Text(
        "A formula of the data and of earlier steps.",
        "Une formule des données et des étapes précédentes.",
    ),
    "case": Text("The case or cases that it is about.", "Le ou les cas concernés."),
    "from": Text(
        "The other end of Bernoulli’s equation.", "L’autre point du théorème de Bernoulli."
    ),
    "unit": Text("The unit in which it is shown.", "L’unité d’affichage."),
    "reference": Text(
        "What a pressure is counted from, where the installation and the formulas do not tell.",
        "L’origine d’une pression, si l’installation et les formules ne l’indiquent pas.",
    ),
    "name": Text("The name of its result.", "Le nom de son résultat."),
    "equation": Text(
        "An equation to solve by iteration.", "Une équation à résoudre par itérations."
    ),
    "start": Text("The first value of the iteration.", "La valeur de départ des itérations."),
    "text": Text("A text, in Markdown.", "Un texte, en Markdown."),
    "heading": Text("A title in the correction.", "Un titre dans le corrigé."),
    "bernoulli": Text(
        "Two places between which to write the equation.",
        "Deux points entre lesquels écrire l’équation.",
    ),
    "hints": Text("Texts given one at a time.", "Des indices, donnés un à un."),
    "points": Text("The question’s weight.", "Le barème de la question."),
    "tolerance": Text(
        "Such as 2 %, 5 cm, or a list of both.", "Par exemple 2 %, 5 cm, ou une liste des deux."
    ),
    "unit_rule": Text(
        "typed demands a unit, and exact this very one.",
        "typed exige une unité, et exact celle-ci.",
    ),
    "follow_through": Text(
        "The credit for a right method on an earlier wrong answer.",
        "La part des points pour une méthode juste après une erreur.",
    ),
    "mistakes": Text("Wrong formulas that you expect.", "Les formules fausses que vous prévoyez."),
    "message": Text(
        "What to tell whoever makes this mistake.", "Ce qu’il faut dire à qui fait cette erreur."
    ),
    "choices": Text("The answers to pick from, by name.", "Les réponses proposées, par nom."),
    "shuffle": Text(
        "Whether the choices may be shuffled. By default, a natural order is kept.",
        "Si les propositions peuvent être mélangées. Par défaut, un ordre naturel est conservé.",
    ),
    "explanation": Text("Why the right answer is right.", "La justification de la bonne réponse."),
    "outcome": Text(
        "What happens, shown once this choice question is answered.",
        "Ce qui se passe, affiché après la réponse à cette question à choix.",
    ),
    "QuestionSpec.image": Text("A picture of the outcome.", "Une image de ce qui se passe."),
    "grade_lines": Text(
        "Ask for a sketch of the energy and hydraulic lines. No text is needed.",
        "Faire tracer la ligne de charge et la ligne piézométrique. Le texte est facultatif.",
    ),
    "through": Text(
        "A pipe on the path of those lines, where there are branches.",
        "Une conduite du trajet de ces lignes, s’il y a des ramifications.",
    ),
    "set_up": Text(
        "Ask first for Bernoulli’s equation to be set up for this number.",
        "Faire d’abord poser le théorème de Bernoulli qui donne ce nombre.",
    ),
    "set_up_points": Text("The weight of that set-up.", "Le barème de cette mise en équation."),
    "write": Text(
        "The formula that students must write, in any equivalent form.",
        "La formule que les étudiants doivent écrire, sous toute forme équivalente.",
    ),
    "in_terms_of": Text("The symbols that they may use.", "Les symboles qui leur sont permis."),
    "equals": Text(
        "The step or question that the formula is checked against.",
        "L’étape ou la question qui sert à vérifier la formule.",
    ),
    "where": Text(
        "Symbols of this question alone, each with its formula.",
        "Des symboles propres à cette question, chacun avec sa formule.",
    ),
    "when": Text(
        "A test that makes this the right choice.",
        "La condition pour que ce soit la bonne réponse.",
    ),
    "right": Text("This is always the right choice.", "C’est toujours la bonne réponse."),
    "reply": Text(
        "What to tell whoever picks it wrongly.", "Ce qu’il faut dire à qui la choisit à tort."
    ),
}


def describe(model: str, key: str) -> Text:
    return _DESCRIPTIONS.get(f"{model}.{key}") or _DESCRIPTIONS.get(key, EMPTY)
