package solver

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestTheManualListsEveryParameter(t *testing.T) {
	type use struct {
		Parameter
		algorithms []string
	}
	var uses []use
	var names []string
	for _, a := range catalogue {
		for _, p := range a.Parameters {
			i := slices.IndexFunc(uses, func(u use) bool { return u.Name == p.Name && u.Default == p.Default && u.Symbol == p.Symbol })
			if i < 0 {
				i, uses, names = len(uses), append(uses, use{Parameter: p}), append(names, p.Name)
			}
			uses[i].algorithms = append(uses[i].algorithms, a.Name)
		}
	}
	slices.SortStableFunc(uses, func(a, b use) int { return slices.Index(names, a.Name) - slices.Index(names, b.Name) })
	table := "| Flag | Meaning | Range | Default | Symbol | Algorithms |\n|---|---|---|---|---|---|\n"
	for i, u := range uses {
		head := fmt.Sprintf("| `--%s` | %s | %s |", u.Name, u.Meaning, u.Range())
		if i > 0 && uses[i-1].Name == u.Name {
			head = "| | | |"
		}
		table += fmt.Sprintf("%s %s | %s | %s |\n", head, strings.TrimSuffix(u.Format(u.Default)+", or "+u.Exception, ", or "), u.Symbol, strings.Join(u.algorithms, ", "))
	}
	fixture.Section(t, "../docs/algorithms.md", "parameters", table)
}
