"""P. Dubas (1974), Schweizerische Bauzeitung 92 (33), doi:10.5169/seals-72433."""

JACK_FORCE = {"A2": 8.0, "A1": 12.5}  # tonnes at failure
FLANGE_FORCE_RATIO = 1.8  # A1 over A2, without the webs' share
LINEAR_OVER_FAILURE = 1.3  # girder A2
WEIGHT_RATIO = 1.02  # A1 over A2; an upper bound
VIENNA_RESERVE = 1.2  # collapse over critical stress, at b/t = 58 in St 44
ONE_RIB_COEFFICIENT = 16  # k of a square plate whose rib has γ*
