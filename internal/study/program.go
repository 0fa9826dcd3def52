package study

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// Program is a user's program in a study. One that was read from a folder cannot run: its command is only ever shown.
type Program struct {
	Command string `json:"command"`
	Digest  string `json:"digest"` // See [program.Program.Digest].
	// Imports is [program.Program.ImportsDigest]. Earlier releases did not store it.
	Imports string `json:"imports,omitempty"`

	given *program.Program
}

// ProgramOf returns nil for one of our own algorithms.
func ProgramOf(a solver.Algorithm) *Program {
	if p, ok := a.External.(*program.Program); ok {
		return &Program{Command: p.Command(), Digest: p.Digest(), Imports: p.ImportsDigest(), given: p}
	}
	return nil
}

// Is reports whether two are the same version of a program, or both nil.
func (p *Program) Is(other *Program) bool {
	return p == other || p != nil && other != nil && p.Digest == other.Digest && p.Imports == other.Imports
}

// withoutImports returns the program as an earlier release stored it, or nil if the stored one is not of that kind.
func (p *Program) withoutImports(stored *Program) *Program {
	if p == nil || stored == nil || p.Imports == "" || stored.Imports != "" {
		return nil
	}
	earlier := *p
	earlier.Imports = ""
	return &earlier
}

func (p *Program) external() solver.External {
	if p == nil || p.given == nil {
		return nil
	}
	return p.given
}

// programDifference says how the programs of plan a differ from those of b, or returns "".
func programDifference(a, b *Plan) string {
	for _, c := range a.Cases {
		has := func(is func(*Program) bool) bool {
			return slices.ContainsFunc(b.Cases, func(other Case) bool { return other.Program != nil && is(other.Program) })
		}
		switch {
		case c.Program == nil || has(c.Program.Is):
		case has(func(p *Program) bool { return p.Command == c.Program.Command }):
			return fmt.Sprintf("of another version of `%s`, and two versions are never mixed", c.Program.Command)
		default:
			return fmt.Sprintf("of the program `%s`, which a study never starts by itself: to resume it, give that --program again", c.Program.Command)
		}
	}
	return ""
}
