"""M. Herzog (1991), Schweizer Ingenieur und Architekt 109 (22), doi:10.5169/seals-85954.

Statistics of test load over calculated load. The tests themselves were not printed.
"""

# The paper gives the last two fractiles as 5.7 % and 0.9 % below 1/γ_R = 0.909.
STATISTICS: dict[str, dict[str, float]] = {
    "strong axis": {"count": 19, "5 % fractile": 1.014},
    "weak axis": {"count": 15, "5 % fractile": 0.874},
    "lateral-torsional": {
        "count": 67,
        "mean": 1.043,
        "standard deviation": 0.121,
        "variation": 0.116,
        "5 % fractile": 0.857,
    },
    "biaxial": {
        "count": 18,
        "mean": 1.012,
        "standard deviation": 0.111,
        "variation": 0.110,
        "5 % fractile": 0.901,
    },
}
INVERSE_SAFETY = {1.3: 0.70, 1.5: 0.60}  # γ_Q: 1/γ
