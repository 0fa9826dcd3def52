package live

import (
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Name returns a configuration's letter, and what sets it apart from the others.
func (r *Runs) Name(c *Configuration) string {
	letter := format.Letter(r.Index(c))
	words := r.differences(c)
	if c.Job.Row != "" {
		words = slices.Insert(words, 0, format.Printable(c.Job.Row))
	}
	if len(words) == 0 {
		return letter
	}
	return letter + ": " + strings.Join(words, ", ")
}

// differences returns a configuration's algorithm, if not all have it, and the parameters in which it differs from
// the first configuration with that algorithm. The first one gets the parameters in which any other differs from it.
func (r *Runs) differences(c *Configuration) []string {
	var words []string
	algorithm := c.Snapshot.Algorithm
	var alike []*Configuration
	for _, other := range r.configurations {
		if other.Snapshot.Algorithm.Name == algorithm.Name {
			alike = append(alike, other)
		}
	}
	if len(alike) < len(r.configurations) {
		words = append(words, algorithm.Name)
	}
	comparedWith := alike
	if c != alike[0] {
		comparedWith = alike[:1]
	}
	for _, p := range algorithm.Parameters {
		value := c.givenValue(p)
		differs := func(other *Configuration) bool { return other.givenValue(p) != value }
		if slices.ContainsFunc(comparedWith, differs) {
			words = append(words, r.notation.Name(p)+" "+format.Compact(value))
		}
	}
	hasFewerWipes := func(other *Configuration) bool { return other.wipes() < c.wipes() }
	if slices.ContainsFunc(r.configurations, hasFewerWipes) {
		words = append(words, "wiped")
	}
	return words
}

// wipes returns how often the pheromone has been wiped, other than by the algorithm itself.
func (c *Configuration) wipes() int {
	count := 0
	for _, change := range c.Snapshot.Changes {
		if change.Name == solver.Wipe && !change.Automatic {
			count++
		}
	}
	return count
}

// givenValue returns the value that a parameter was last given. An adaptive algorithm may have changed it since.
func (c *Configuration) givenValue(p solver.Parameter) string {
	if value, ok := c.pending[p.Name]; ok {
		return p.Format(value)
	}
	for _, change := range slices.Backward(c.Snapshot.Changes) {
		if change.Name == p.Name && !change.Automatic {
			return change.Value
		}
	}
	for _, initial := range c.Snapshot.Initial {
		if initial.Name == p.Name {
			return p.Format(initial.Value)
		}
	}
	return c.Job.Config.Parameters[p.Name]
}
