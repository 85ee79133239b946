"""Results of other programs and publications, for comparison only."""

# OpenSeesPy 3.7.1, corotational fibre beams on a fine mesh, in the order of the paper's tables.
PEER_TABLE_1 = (964.2, 627.3, 337.1, 231.3)
PEER_TABLE_2 = (1073.0, 812.2, 595.8)
PEER_TABLE_3 = (530.2, 503.6, 468.1, 317.3, 286.0, 258.9)  # the rows with an eccentricity
PEER_TABLE_4 = (1.677, 1.783, 1.706, 1.566)
PEER_TWO_SPANS = {(100, 8): 1.219, (200, 6): 1.256, (300, 4): 1.322}  # N in kN, q in kN/m
PEER_FRAMES = {"non-sway frame": 1.413, "sway frame": 1.325, "sway frame with wind": 0.992}

# OpenSeesPy 3.7.1, corotational shells.
PEER_PLATES = {40: 0.913, 66.7: 0.700, 100: 0.588}  # b/t: collapse stress over fy
PEER_PLATE_DEFLECTIONS = {0.5: 0.097, 1: 0.569, 1.5: 1.195, 2: 1.638, 2.5: 1.985}  # σ/σ_cr: w/t
PEER_FLANGES = {(38, 3): 94.6, (54, 4.5): 151.6, (70, 6): 181.8}  # rib: collapse stress, MPa
PEER_MEMBERS = (  # section, length, N, M_strong, M_weak, load factor
    ((300, 150, 7.1, 10.7), 4000, 0, 1e6, 0, 103.1),
    ((190, 200, 6.5, 10), 5000, 1e3, 0, 0, 784.8),
    ((190, 200, 6.5, 10), 4000, 1e3, 60e3, 30e3, 430.0),
)

# AISC 360-16 commentary, without shear strain; kips and inches. P: moment, deflection.
AISC_CASE_1 = {0: (235, 0.197), 150: (269, 0.224), 300: (313, 0.261), 450: (375, 0.311)}
AISC_CASE_2 = {0: (336, 0.901), 100: (469, 1.33), 150: (598, 1.75), 200: (848, 2.56)}
MATTIASSON = {1: 0.30172, 2: 0.49346, 5: 0.71379, 10: 0.81061}  # 1981; PL²/EI: w/L
LEES_FRAME = (18.55, 0.407)  # NAFEMS NL7; PL²/EI and v/L at the limit
ZIEMIAN_FRAME_1 = (7.857, 1.191, 1.164)  # Ziemian and Ziemian 2021, CC BY 4.0; α_cr, both sways
BRUSSELS_COLUMN = 4186  # Eurocodes workshop 2014; kN
CATALOGUE = {  # A, I strong and weak, Z strong and weak, I_t, I_w, in mm
    "HEA 200": (5383, 36.92e6, 13.36e6, 429.5e3, 203.8e3, 204.3e3, 106e9),
    "IPE 300": (5381, 83.56e6, 6.038e6, 628.4e3, 125.2e3, 197.5e3, 124e9),
}
