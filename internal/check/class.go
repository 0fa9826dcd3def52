package check

import (
	"cmp"
	"context"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/program"
)

// A Class is a check of one command, or of one command for each of several files.
type Class struct {
	Options
	Command string   // With [program.FilePlaceholder] if there are files.
	Files   []string // Or nil.
	Taken   map[string]bool
	League  *League // Or nil.
	Workers int
}

// A Submission is one program of a class, and what has been found about it.
type Submission struct {
	File    string // As it was given, or "".
	Name    string // Unique in the class, and fit to name a file.
	Command string
	Report
	Standing *Standing // Nil if there is no league.
}

// Marks is the outcome of a class.
type Marks struct {
	Class
	Submissions []Submission
	Reference   *Standing // That of antscope's own algorithm in the league, or nil.
}

// Passed reports whether every program has passed every rule.
func (m *Marks) Passed() bool { return m.passedCount() == len(m.Submissions) }

func (m *Marks) passedCount() (count int) {
	for _, s := range m.Submissions {
		count += oneIf(s.Passed())
	}
	return count
}

// Mark checks each program, and calls done after each. A program's failure is its own result, and the others go on.
// The error is for a command that cannot be started at all, or the end of ctx.
func (c Class) Mark(ctx context.Context, done func()) (*Marks, error) {
	m := &Marks{Class: c, Submissions: []Submission{{Name: "program"}}}
	if c.Files != nil {
		m.Submissions = make([]Submission, len(c.Files))
		for i, name := range program.FileNames(c.Files) {
			m.Submissions[i] = Submission{File: c.Files[i], Name: name}
		}
	}
	err := parallel.For(c.Workers, len(m.Submissions), func(_, i int) error {
		defer done()
		return c.markOne(ctx, &m.Submissions[i])
	})
	if err != nil || c.League == nil {
		return m, err
	}
	m.Reference, err = c.League.reference(ctx, c.Options)
	m.assignPlaces()
	return m, err
}

func (c Class) markOne(ctx context.Context, s *Submission) (err error) {
	host := program.Host{
		Taken:             c.Taken,
		Warnings:          program.NewLog(nil),
		IntroductionLimit: 2 * cmp.Or(c.Timeout, DefaultTimeout),
	}
	var p *program.Program
	if s.File == "" {
		p, err = host.Admit(ctx, c.Command)
	} else {
		p, err = host.AdmitFile(ctx, c.Command, s.File)
	}
	if err != nil {
		return err
	}
	s.Command = p.Command()
	s.Report, err = Program(ctx, p, c.Options)
	if err != nil {
		return err
	}
	if runs := &s.Results[0]; p.Failure() != nil {
		runs.Message = join("\n", append([]string{runs.Message}, host.Warnings.ProtocolWarnings()...))
	}
	if c.League == nil {
		return nil
	}
	s.Standing = &Standing{Problem: "it does not run, or its tours are wrong"}
	if verdictOf(s.Results, Runs) == Pass {
		s.Standing = c.League.play(ctx, p, c.Options)
	}
	return ctx.Err()
}
