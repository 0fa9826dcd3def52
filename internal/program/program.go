// Package program makes a user's own code one more algorithm. A [Program] is started and spoken
// to, as docs/programs.md describes; a [Stream] is only listened to. All that either says is checked.
package program

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// maxCities is the most for a program, which is sent every distance.
const maxCities = 2000

// A Source is an algorithm of this package: a [Program], a [Stream] or a [Saved].
type Source interface {
	solver.External
	// Logged returns the source with a log for its next run.
	Logged(*Log) Source
	// Afresh returns the source for another run, after any edit to it, or says why there is none.
	Afresh(context.Context) (Source, error)
}

// A Host is what programs need to know of the command that starts them.
type Host struct {
	// Taken holds the names that a parameter cannot have, as they are other flags.
	Taken map[string]bool
	// Warnings gets those of the runs that have no log of their own, each kind once.
	Warnings *Log
}

// A Program is a command that has introduced itself. Each of its runs is a process of its own.
type Program struct {
	command string
	words   []string
	host    Host
	intro   introduction
	suffix  string // Tells it from another of the same name.
	files   []sourceFile
	log     *Log // Or nil.
	learnt  *learnt
}

// learnt is what the runs of one program share.
type learnt struct {
	examined atomic.Bool // Whether a run has been asked for pheromone, to look for slips.
	lingers  atomic.Bool // Whether one has ignored the end of its input.
}

// Introduce starts a command, learns its name and parameters, and ends it.
func (h Host) Introduce(ctx context.Context, command string) (*Program, error) {
	if err := Supported(); err != nil {
		return nil, err
	}
	words, err := split(command, onWindows)
	if err != nil {
		return nil, fmt.Errorf("--program %s: %w", command, err)
	}
	p := &Program{command: command, words: words, host: h, files: sourceFiles(words), learnt: &learnt{}}
	child, err := start(words, lineLimit(0), NewLog(nil), h.Warnings)
	if err != nil {
		return nil, fmt.Errorf("cannot start %s: %w", command, err)
	}
	defer child.end(0)
	if p.intro, err = p.greet(ctx, child, h.Warnings); err != nil {
		return nil, err
	}
	return p, nil
}

// How long a program may take over its introduction before a warning, and at all.
const (
	slowIntroduction = 3 * time.Second
	noIntroduction   = 20 * time.Second
)

// greet reads the introduction of a process that has just started.
func (p *Program) greet(ctx context.Context, child *process, warnings *Log) (introduction, error) {
	const advice = `Before it reads anything, it must print a line such as {"protocol": 1, "name": "mine", "parameters": []}, and flush its output. ` +
		"If it only prints tours, pipe it into `antscope watch`."
	nudge := time.AfterFunc(slowIntroduction, func() { warnings.warn("introduction", "%s has not introduced itself yet. %s", p.command, advice) })
	defer nudge.Stop()
	patient, cancel := context.WithTimeout(ctx, noIntroduction)
	defer cancel()
	line, err := child.receive(patient)
	switch {
	case ctx.Err() != nil:
		return introduction{}, ctx.Err()
	case patient.Err() != nil:
		return introduction{}, fmt.Errorf("%s did not introduce itself within %v. %s%s", p.command, noIntroduction, advice, child.lastWords())
	case err != nil && child.succeeded():
		return introduction{}, fmt.Errorf("%s ended without introducing itself. %s%s", p.command, advice, child.lastWords())
	case err != nil:
		return introduction{}, fmt.Errorf("%s, before its introduction: %w", p.command, err)
	}
	warnings.withdraw("introduction")
	intro, err := readIntroduction(line, p.host.Taken)
	if err != nil {
		return intro, fmt.Errorf("%s, in its introduction: %w", p.command, err)
	}
	return intro, nil
}

// Command returns the command as the user wrote it.
func (p *Program) Command() string { return p.command }

// Numbered returns the program with a number after its name.
func (p *Program) Numbered(number int) *Program {
	numbered := *p
	numbered.suffix = fmt.Sprint("-", number)
	return &numbered
}

func (p *Program) name() string { return p.intro.name + p.suffix }

// Describe implements [solver.External].
func (p *Program) Describe() solver.Algorithm {
	return solver.Algorithm{Name: p.name(), Title: "your program", Summary: p.command, Parameters: p.intro.parameters}
}

// Solves implements [solver.External].
func (p *Program) Solves(in *instances.Instance) error {
	if in.Len() > maxCities {
		return fmt.Errorf("a program is sent every distance, so it can take up to %d cities, and this instance has %d; `antscope watch` takes any number",
			maxCities, in.Len())
	}
	return nil
}

// Logged implements [Source].
func (p *Program) Logged(log *Log) Source {
	logged := *p
	logged.log = log
	return &logged
}

// Afresh implements [Source].
func (p *Program) Afresh(ctx context.Context) (Source, error) {
	fresh, err := p.host.Introduce(ctx, p.command)
	if err != nil {
		return nil, err
	}
	fresh.suffix = p.suffix
	return fresh, nil
}
