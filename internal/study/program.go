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

func (p *Program) external() solver.External {
	if p == nil || p.given == nil {
		return nil
	}
	return p.given
}

// programConflict finds a program of which the plans have two versions.
func programConflict(a, b *Plan) error {
	theirs := b.programs()
	for _, ours := range a.programs() {
		sameCommand := func(other *Program) bool { return other.Command == ours.Command }
		if !slices.ContainsFunc(theirs, ours.Is) && slices.ContainsFunc(theirs, sameCommand) {
			return fmt.Errorf("of another version of `%s`, and two versions are never mixed", ours.Command)
		}
	}
	return nil
}

// programs returns each of the plan's programs once.
func (p *Plan) programs() (programs []*Program) {
	for _, c := range p.Cases {
		if c.Program != nil && !slices.ContainsFunc(programs, c.Program.Is) {
			programs = append(programs, c.Program)
		}
	}
	return programs
}
