package colony

import "github.com/antscope/antscope/solver/internal/core"

// ACS3Opt is [ACS] with every tour brought to a local optimum before the global
// update (Dorigo and Gambardella, 1997, section VI). An ant that has visited all its
// candidates takes the nearest city.
var ACS3Opt = algorithm(core.Algorithm{
	Name:    "acs3opt",
	Title:   "ACS-3-opt",
	Summary: "acs with every tour polished by 3-opt",
	Parameters: withDefaults(acsParameters(), map[string]string{
		"q0":           "0.98",
		"candidates":   "20",
		"local-search": "3opt",
		"beyond":       "nearest",
	}),
	HasLocalUpdate: true,
}, rules{tau0: acsTau0, iteration: acsIteration})
