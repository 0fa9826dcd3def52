package program

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/antscope/antscope/solver"
)

const (
	slowAnswer = 5 * time.Second // The least wait that gets a warning.
	unread     = 2 * time.Second // How long after its answer a program may take to read the rest of the question.
	toExit     = time.Second     // How long it has to exit, once its input has ended.
)

// A session is one run of a program.
type session struct {
	*Program
	child    *process
	problem  solver.Problem
	warnings *Log
	reader   *answerReader
	examines bool // Whether it asks for pheromone to look for common mistakes.

	greeted    bool
	unanswered bool // Whether its last step was left without a valid answer.
	slowest    time.Duration
}

// Begin implements [solver.External].
func (p *Program) Begin(problem solver.Problem) (solver.Session, error) {
	if p.failure != nil {
		return nil, p.failure
	}
	if path := p.Edited(); path != "" {
		return nil, fmt.Errorf("%s has been edited since the first of these runs, and two versions are never mixed; "+
			"run the command again, or in the live view press n", path)
	}
	warnings := cmp.Or(p.log, p.host.Warnings)
	child, err := p.start(lineLimit(problem.Cities), cmp.Or(p.log, NewLog(nil)), warnings)
	if err != nil {
		return nil, err
	}
	examined := p.shared.examined.Swap(true)
	return &session{
		Program:  p,
		child:    child,
		problem:  problem,
		warnings: warnings,
		reader:   newAnswerReader(problem, p.name, warnings),
		examines: !examined,
	}, nil
}

// Step implements [solver.Session].
func (s *session) Step(ctx context.Context, settings []solver.Setting, wantPheromone bool) (solver.Answer, error) {
	s.unanswered = true
	var question []byte
	if !s.greeted {
		intro, err := s.greet(ctx, s.child, s.warnings)
		if err != nil {
			return solver.Answer{}, err
		}
		if !slices.Equal(intro.ownNames, s.intro.ownNames) {
			return solver.Answer{}, fmt.Errorf("%s now has other parameters than it had at first; "+
				"run the command again", s.command)
		}
		s.greeted = true
		question = appendStart(nil, s.problem)
	}
	seen := s.log != nil                          // The trials of a study are in no picture.
	wantPheromone = wantPheromone || s.intro.ends // Then any iteration may be the last, whose trails are kept.
	wantPheromone = wantPheromone && seen || s.examines && s.reader.wantsPheromone()
	iteration := s.reader.iterations + 1
	line, err := s.ask(ctx, appendStep(question, iteration, s.intro.ownNames, settings, wantPheromone))
	var answer solver.Answer
	if err != nil && s.intro.ends && iteration > 1 && s.child.succeeded() {
		return answer, io.EOF
	}
	if err == nil {
		answer, err = s.reader.answer(line, settings)
	}
	if err != nil {
		return answer, fmt.Errorf("%s, iteration %d (seed %d): %w", s.name, iteration, s.problem.Seed, err)
	}
	s.unanswered = false
	return answer, nil
}

// ask sends a question and waits for the answer. The two go on at once, as the program may do either first.
func (s *session) ask(ctx context.Context, question []byte) ([]byte, error) {
	began := time.Now()
	written := make(chan struct{})
	iteration := s.reader.iterations + 1
	go func() {
		defer close(written)
		_, _ = s.child.input.Write(question) // If it has closed its input, how it ends says more.
	}()
	wait := max(slowAnswer, 10*s.slowest)
	reminder := time.AfterFunc(wait, func() {
		advice := "If it is not just slow, look for a loop that never ends, " +
			"and check that it ends each answer with a newline and flushes its output."
		if !within(0, written) {
			advice = "It is not reading its standard input, where the problem and each step come as a line."
		} else if s.child.longLine.Load() {
			advice = `It has printed a very long line. After a print that does not end its line, as with end="", ` +
				"an answer is taken for more of the log. Print a newline before each answer."
		}
		s.warnings.warn(s.name+" is silent", "%s has not answered iteration %d for %.0f s. %s",
			s.name, iteration, wait.Seconds(), advice)
	})
	defer reminder.Stop()
	line, err := s.child.receive(ctx)
	if err == nil && !within(unread, written) {
		return nil, errors.New("it answers without reading its input. It must read a line before each answer; " +
			"if it only prints tours, pipe it into `antscope watch`")
	}
	if !reminder.Stop() && err == nil {
		s.warnings.withdraw(s.name + " is silent")
	}
	s.slowest = max(s.slowest, time.Since(began))
	return line, err
}

// Close implements [solver.Session].
func (s *session) Close() {
	s.reader.finish()
	switch {
	case !s.greeted:
		s.child.end(0)
	case s.unanswered:
		s.child.end(toExit / 5)
	case s.shared.ignoresEnd.Load():
		s.child.end(toExit / 20)
	case !s.child.end(toExit):
		s.shared.ignoresEnd.Store(true)
		s.warnings.warn(s.name+" ignores the end", "%s was still running %v after its input ended, and was killed. "+
			"It should exit when there is no more to read.", s.name, toExit)
	}
}
