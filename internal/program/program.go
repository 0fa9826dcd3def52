// Package program makes a user's own code one more algorithm. A [Program] is started and spoken
// to, as docs/programs.md describes; a [Stream] is only listened to. All that either says is checked.
package program

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"sync/atomic"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/shell"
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
	// IntroductionLimit is how long a program may take to introduce itself. If it is 0, that is 20 s.
	IntroductionLimit time.Duration
}

// A Program is a command that has introduced itself. Each of its runs is a process of its own.
type Program struct {
	command string
	words   []string
	host    Host
	name    string
	intro   introduction
	failure error // Why it has no introduction, or nil.
	files   []sourceFile
	imports []sourceFile
	log     *Log // Or nil.
	shared  *shared
}

// shared is what the runs of one program know together.
type shared struct {
	examined   atomic.Bool // Whether a run has been asked for pheromone, to look for common mistakes.
	ignoresEnd atomic.Bool // Whether a run has ignored the end of its input.
}

// Introduce starts a command, learns its name and parameters, and ends it.
func (h Host) Introduce(ctx context.Context, command string) (*Program, error) {
	p, err := h.Admit(ctx, command)
	if err != nil {
		return nil, err
	}
	if p.failure != nil {
		return nil, p.failure
	}
	return p, nil
}

// Admit is Introduce for one of several programs, where a failure must not stop the others. A program that
// fails is returned too: see [Program.Failure]. The error is for a command that is wrong or cannot be started.
func (h Host) Admit(ctx context.Context, command string) (*Program, error) {
	words, err := split(command, onWindows)
	if err != nil {
		return nil, fmt.Errorf("--program %s: %w", command, err)
	}
	return h.admit(ctx, command, words)
}

// FilePlaceholder stands for a file in a command that is run for each of several.
const FilePlaceholder = "{}"

// AdmitFile is Admit for a command in which [FilePlaceholder] stands for a file. Its name may have any characters.
func (h Host) AdmitFile(ctx context.Context, command, path string) (*Program, error) {
	words, err := split(command, onWindows)
	if err != nil {
		return nil, fmt.Errorf("--program %s: %w", command, err)
	}
	isExecutable := words[0] == FilePlaceholder
	if isExecutable && filepath.Base(path) == path { // A bare name would be looked for among the system's commands.
		path = "." + string(filepath.Separator) + path
	}
	for i, word := range words {
		words[i] = strings.ReplaceAll(word, FilePlaceholder, shell.Path(path))
	}
	p, err := h.admit(ctx, shell.Join(words...), words)
	if err != nil && isExecutable && Supported() == nil {
		return &Program{command: path, host: h, name: ownName(stem(path)), failure: err, shared: &shared{}}, nil
	}
	return p, err
}

func (h Host) admit(ctx context.Context, command string, words []string) (*Program, error) {
	if err := Supported(); err != nil {
		return nil, err
	}
	p := &Program{command: command, words: words, host: h, files: sourceFiles(words), shared: &shared{}}
	p.imports = importedFiles(words, p.files)
	child, err := p.start(lineLimit(0), NewLog(nil), h.Warnings)
	if err != nil {
		return nil, err
	}
	defer child.end(0)
	p.intro, p.failure = p.greet(ctx, child, h.Warnings)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if p.failure != nil {
		p.intro = introduction{}
		if len(p.files) > 0 {
			p.intro.name = stem(p.files[0].path)
		}
	}
	p.name = ownName(p.intro.name)
	return p, nil
}

// start starts a process of the program, whose messages may be so many bytes long.
func (p *Program) start(limit int, log, warnings *Log) (*process, error) {
	child, err := start(newCommand(p.words, p.intro.line), limit, log, warnings)
	if err != nil {
		return nil, fmt.Errorf("cannot start %s: %w", p.command, explainStart(err, p.words[0], onWindows))
	}
	return child, nil
}

// Failure returns why the program has not introduced itself, or nil. If it has not, each run fails with that error.
func (p *Program) Failure() error { return p.failure }

// How long a program may take over its introduction before a warning, and by default.
const (
	slowIntroduction  = 3 * time.Second
	introductionLimit = 20 * time.Second
)

const howToIntroduce = `Before it reads anything, it must print a line such as ` +
	`{"protocol": 1, "name": "mine", "parameters": []}, and flush its output. ` +
	"`antscope starter --helper` does that for Python. If it only prints tours, pipe it into `antscope watch`."

// greet reads the introduction of a process that has just started.
func (p *Program) greet(ctx context.Context, child *process, warnings *Log) (introduction, error) {
	reminder := time.AfterFunc(slowIntroduction, func() {
		warnings.warn("introduction", "%s has not introduced itself yet. %s", p.command, howToIntroduce)
	})
	defer reminder.Stop()
	limit := cmp.Or(p.host.IntroductionLimit, introductionLimit)
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	line, err := child.receive(limited)
	var none introduction
	switch {
	case ctx.Err() != nil:
		return none, ctx.Err()
	case limited.Err() != nil:
		return none, fmt.Errorf("%s did not introduce itself within %v. %s%s",
			p.command, limit, howToIntroduce, child.endOfOutput())
	case err != nil && child.succeeded():
		return none, fmt.Errorf("%s ended without introducing itself. %s%s",
			p.command, howToIntroduce, child.endOfOutput())
	case err != nil:
		return none, fmt.Errorf("%s, before its introduction: %w", p.command, err)
	}
	warnings.withdraw("introduction")
	intro, err := readIntroduction(line, p.host.Taken)
	if err != nil {
		return none, fmt.Errorf("%s, in its introduction: %w", p.command, err)
	}
	return intro, nil
}

// Command returns the command as the user wrote it.
func (p *Program) Command() string { return p.command }

// Follows returns the name of the algorithm whose rules the program says that it follows, or "".
func (p *Program) Follows() string { return p.intro.follows }

// Describe implements [solver.External].
func (p *Program) Describe() solver.Algorithm {
	return solver.Algorithm{Name: p.name, Title: "your program", Summary: p.command, Parameters: p.intro.parameters}
}

// Solves implements [solver.External].
func (p *Program) Solves(in *instances.Instance) error {
	if in.Len() > maxCities {
		return fmt.Errorf("a program is sent every distance, so it can take up to %d cities, "+
			"and this instance has %d; `antscope watch` takes any number", maxCities, in.Len())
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
	if fresh.intro.name == p.intro.name { // It keeps any name that NameApart gave it.
		fresh.name = p.name
	}
	return fresh, nil
}
