package colony

import "github.com/antscope/antscope/solver/internal/core"

// ACS3Opt is [ACS] with every tour brought to a local optimum before the global
// update (Dorigo and Gambardella, 1997, section VI). An ant that has used up its
// candidates takes the nearest city.
var ACS3Opt = algorithm(core.Algorithm{
	Name: "acs3opt", Title: "ACS-3-opt",
	Summary: "acs with every tour polished by 3-opt",
	Parameters: withDefaults(acsParameters(), map[string]string{
		"q0": "0.98", "candidates": "20", "local-search": "3opt", "beyond": "nearest",
	}),
	WearsTrails: true,
}, rules{tau0: acsInitialTrail, iteration: acsIteration})

// withDefaults gives some parameters other defaults.
func withDefaults(parameters []core.Parameter, defaults map[string]string) []core.Parameter {
	for i, p := range parameters {
		if value, err := p.Parse(defaults[p.Name]); err == nil {
			parameters[i].Default = value
		}
	}
	return parameters
}
