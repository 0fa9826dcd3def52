package check

import (
	"fmt"
	"strings"
	"testing"

	"github.com/antscope/antscope/solver"
)

// parametersOf reads parameters that are written as name=default.
func parametersOf(text string) (parameters []solver.Parameter) {
	for _, word := range strings.Fields(text) {
		name, value, _ := strings.Cut(word, "=")
		p := solver.Parameter{Name: name, Max: 100}
		_, _ = fmt.Sscan(value, &p.Default)
		parameters = append(parameters, p)
	}
	return parameters
}

func TestRolesComeFromNamesInEitherNotation(t *testing.T) {
	for _, c := range []struct {
		algorithm        Algorithm
		parameters, want string
	}{
		{AS, "alpha=1 beta=2 rho=0.5 Q=100 num_ants=9", "α=alpha β=beta ρ=rho m=num_ants"},
		{AS, "alpha=0.1 beta=2", "α= β=beta ρ=alpha m="},
		{AS, "pheromone_influence=1 heuristic-weight=2 persistence=0.9 colony_size=5",
			"α=pheromone_influence β=heuristic-weight 1 − ρ=persistence m=colony_size"},
		{ACS, "alpha=0.1 beta=2 rho=0.1 q0=0.9 m=10", "α= β=beta ρ=alpha ξ=rho q0=q0 m=m"},
		{ACS, "alpha=1 beta=2 rho=0.1 phi=0.1 q=0.9", "α=alpha β=beta ρ=rho ξ=phi q0=q m="},
		{ACS, "alpha=1 beta=2 rho_local=0.1 rho_global=0.1 Q=1 two_opt=1", "α=alpha β=beta ρ=rho_global ξ=rho_local q0= m= ls=two_opt"},
		{RAS, "beta=2 evaporation_rate=0.1 sigma=6", "α= β=beta ρ=evaporation_rate w=sigma m="},
		{EAS, "elitist_weight=2", "α= β= ρ= m= e=elitist_weight"},
		{MMAS, "tau_min=0.01 tau_max=5 my-rho=0.1", "α= β= ρ=my-rho m= τmin=tau_min τmax=tau_max"},
	} {
		roles := findRoles(c.algorithm, parametersOf(c.parameters))
		want := " " + c.want + " "
		length := 1
		for _, role := range roles.list() {
			got := role.Symbol + "=" + role.Parameter + " "
			length += len(got)
			if !strings.Contains(want, " "+got) {
				t.Errorf("%s with %s has %s, want %s", c.algorithm, c.parameters, got, c.want)
			}
		}
		if length != len(want) {
			t.Errorf("%s with %s has %v, want %s", c.algorithm, c.parameters, roles.list(), c.want)
		}
	}
}

func TestTheAlgorithmIsGuessedFromTheParameters(t *testing.T) {
	for parameters, want := range map[string]Algorithm{
		"alpha=1 rho=0.5": AS, "q0=0.9": ACS, "tau_min=0 tau_max=1": MMAS, "w=6": RAS, "elitism=5": EAS,
	} {
		if got := Guess(solver.Algorithm{Parameters: parametersOf(parameters)}); got != want {
			t.Errorf("%s is taken for %s", parameters, got)
		}
	}
}
