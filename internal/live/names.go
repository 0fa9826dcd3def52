package live

import (
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Name returns a side's letter, and what sets it apart from the others.
func (st *Runs) Name(s *Configuration) string {
	return strings.TrimSuffix(format.Letter(st.Index(s))+": "+st.distinction(s), ": ")
}

// distinction returns a side's algorithm if the others' differ, and the parameters in which it differs
// from the first side with that algorithm. That side gets those in which any other differs from it.
func (st *Runs) distinction(s *Configuration) string {
	var words []string
	differs := func(is func(other *Configuration) bool) bool { return slices.ContainsFunc(st.sides, is) }
	alike := func(other *Configuration) bool { return other.Snapshot.Algorithm.Name == s.Snapshot.Algorithm.Name }
	if differs(func(other *Configuration) bool { return !alike(other) }) {
		words = append(words, s.Snapshot.Algorithm.Name)
	}
	first := st.sides[slices.IndexFunc(st.sides, alike)]
	for _, p := range s.Snapshot.Algorithm.Parameters {
		if differs(func(other *Configuration) bool {
			return alike(other) && (s == first || other == first) && other.given(p) != s.given(p)
		}) {
			words = append(words, st.notation.Name(p)+" "+format.Compact(s.given(p)))
		}
	}
	wipes := func(s *Configuration) (count int) {
		for _, c := range s.Snapshot.Changes {
			if c.Name == solver.Wipe && !c.Automatic {
				count++
			}
		}
		return count
	}
	if differs(func(other *Configuration) bool { return wipes(other) < wipes(s) }) {
		words = append(words, "wiped")
	}
	return strings.Join(words, ", ")
}

// given returns a parameter's value as the run was last told it, whatever the algorithm has made of it since.
func (s *Configuration) given(p solver.Parameter) string {
	if value, ok := s.pending[p.Name]; ok {
		return p.Format(value)
	}
	for _, c := range slices.Backward(s.Snapshot.Changes) {
		if c.Name == p.Name && !c.Automatic {
			return c.Value
		}
	}
	if i := slices.IndexFunc(s.Snapshot.Initial, func(s solver.Setting) bool { return s.Name == p.Name }); i >= 0 {
		return p.Format(s.Snapshot.Initial[i].Value)
	}
	return s.Job.Config.Parameters[p.Name]
}
