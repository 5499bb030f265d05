from fontTools.ttLib import TTFont

from hydraulics_site.environment import ASSETS


def test_the_maths_font_keeps_what_mathml_needs():
    font = TTFont(ASSETS / "static" / "fonts" / "stix-two-math.woff2")
    glyphs = font.getBestCmap()
    assert [c for c in "𝑣𝑄ℎ𝜌𝜆𝜈𝜀ρπΔ−×≈²⁻\N{NARROW NO-BREAK SPACE}" if ord(c) not in glyphs] == []
    stretchy = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert {glyphs[ord(c)] for c in "√()[]|"} <= set(stretchy)
