package program

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync/atomic"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/tourtext"
	"github.com/antscope/antscope/solver"
)

// A Stream is the output of a program that only prints.
// Each line that has tours is an iteration, and the others are its log.
type Stream struct {
	Path   string    // A file, or "" for Input.
	Follow bool      // Whether to wait for more at the end of the file.
	Input  io.Reader // Standard input.
	log    *Log
}

// quiet is how long a stream may give no tour before the likely reason is explained.
const quiet = 3 * time.Second

// Describe implements [solver.External].
func (s *Stream) Describe() solver.Algorithm {
	return solver.Algorithm{Name: "watched", Title: "from " + cmp.Or(s.Path, "standard input")}
}

// Solves implements [solver.External].
func (*Stream) Solves(*instances.Instance) error { return nil }

// Logged implements [Source].
func (s *Stream) Logged(log *Log) Source {
	logged := *s
	logged.log = log
	return &logged
}

// Afresh implements [Source].
func (s *Stream) Afresh(context.Context) (Source, error) {
	if s.Path == "" || !isFile(s.Path) {
		return nil, errors.New("a pipe can be read only once; run the command again, " +
			"or let antscope start your program with --program")
	}
	return s, nil
}

// A listener is one run of a stream.
type listener struct {
	*Stream
	problem solver.Problem
	log     *Log
	finder  *tourtext.Finder
	lengths *printedLengths
	reader  *answerReader

	answers  chan solver.Answer
	err      error // Why answers was closed, if not by the end of the input.
	stop     context.CancelFunc
	reminder *time.Timer
	heard    atomic.Bool // Whether a line has come.
}

// Begin implements [solver.External].
func (s *Stream) Begin(p solver.Problem) (solver.Session, error) {
	l := &listener{
		Stream:  s,
		problem: p,
		log:     cmp.Or(s.log, NewLog(nil)),
		finder:  newFinder(p.Instance),
		answers: make(chan solver.Answer),
	}
	l.lengths = &printedLengths{instance: p.Instance, warnings: l.log}
	l.reader = newAnswerReader(p, "your program", l.log)
	l.reminder = time.AfterFunc(quiet, l.explainSilence)
	ctx, stop := context.WithCancel(context.Background())
	l.stop = stop
	go func() {
		defer close(l.answers)
		l.err = l.read(ctx)
		l.reader.finish()
		l.lengths.finish()
		l.reminder.Stop()
		if l.reader.iterations == 0 && l.heard.Load() {
			l.log.withdraw("silence")
			l.explainSilence()
		}
	}()
	return l, nil
}

func (l *listener) explainSilence() {
	if l.heard.Load() {
		n := l.problem.Instance.Len()
		l.log.warn("no tour", "No line so far is a tour. Print all %d cities in order on one line, "+
			"counted from 0 or 1, such as [0, 2, 1, ...].", n)
		return
	}
	l.log.warn("silence", "Nothing has arrived yet. "+
		"Most programs buffer their output when it goes to a pipe or a file, and hold it back until they end. "+
		"To turn that off, run python3 -u, or flush after each tour: print(tour, flush=True) in Python, "+
		"fflush(stdout) in C, std::endl in C++.")
}

// read reads to the end of the input.
// A file that is followed has none, and is read from its start whenever it is written anew.
func (l *listener) read(ctx context.Context) error {
	if l.Path == "" {
		l.listen(ctx, l.Input)
		return nil
	}
	for ctx.Err() == nil {
		file, err := openShared(l.Path)
		if err != nil {
			return err
		}
		f := &follower{ctx: ctx, file: file, waits: l.Follow && isFile(l.Path), whole: l.finder.HasTour}
		l.listen(ctx, f)
		if err := errors.Join(f.err, file.Close()); err != nil || !f.rewritten {
			return err
		}
	}
	return nil
}

func (l *listener) listen(ctx context.Context, from io.Reader) {
	limit := lineLimit(l.problem.Cities)
	for line := range l.finder.JoinWrapped(decodedLines(from, limit), limit) {
		l.heard.Store(true)
		iteration := l.reader.iterations + 1
		answer, err := l.interpret(line)
		if answer.Tours == nil {
			l.log.add(Output, rawLine{text: []byte(line.Text), cut: line.Cut})
		}
		if err != nil {
			l.log.warn("", "Line %d, for iteration %d: %v.", line.Number, iteration, err)
		}
		if answer.Tours == nil {
			continue
		}
		if iteration == 1 && !l.reminder.Stop() {
			l.log.withdraw("no tour", "silence")
		}
		select {
		case l.answers <- answer:
		case <-ctx.Done():
			return
		}
	}
}

// interpret returns the tours of a line, and what is wrong with any that it seems meant to have.
func (l *listener) interpret(line tourtext.Line) (solver.Answer, error) {
	if line.Cut {
		return solver.Answer{}, fmt.Errorf("it is over the limit of %d MB", len(line.Text)>>20)
	}
	in := l.problem.Instance
	if isAnswerWithPheromone(line.Text) && l.problem.Cities == in.Len() {
		answer, err := l.reader.answer([]byte(line.Text), nil)
		if err != nil {
			return solver.Answer{}, err
		}
		return answer, nil
	}
	var answer solver.Answer
	found := l.finder.Find(line.Text)
	l.lengths.observe(line.Number, found)
	err := found.Fault
	for _, tour := range found.Tours {
		if _, fault := in.CheckRoutes([][]int{tour}); fault != nil { // A missing road, or a path with the wrong ends.
			err = fault
		} else {
			answer.Tours = append(answer.Tours, roundTrip(l.problem, tour))
		}
	}
	if answer.Tours != nil {
		// It sees no mistakes here, as a line may well have one tour twice: the latest and the best.
		l.reader.iterations++
	}
	return answer, err
}

func isAnswerWithPheromone(line string) bool {
	return strings.HasPrefix(line, `{"`) && strings.Contains(line, `"tours"`) && strings.Contains(line, `"pheromone"`)
}

func newFinder(in *instances.Instance) *tourtext.Finder {
	ids := make([]int, in.Len())
	names := make([]string, in.Len())
	for city := range ids {
		ids[city] = in.ID(city)
		names[city] = in.CityName(city)
	}
	return tourtext.NewFinder(ids, names)
}

// Step implements [solver.Session].
func (l *listener) Step(ctx context.Context, _ []solver.Setting, _ bool) (solver.Answer, error) {
	select {
	case answer, open := <-l.answers:
		if !open {
			return answer, cmp.Or(l.err, io.EOF)
		}
		return answer, nil
	case <-ctx.Done():
		return solver.Answer{}, ctx.Err()
	}
}

// Close implements [solver.Session]. A read from a pipe cannot be cancelled, so that goes on until the next tour.
func (l *listener) Close() {
	l.reminder.Stop()
	l.stop()
}
