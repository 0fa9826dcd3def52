package program

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

// drainTime is how long the output of a process that has exited may take to end, and the other way round.
const drainTime = time.Second

// A process is a program at work, with all that it has started.
// Both of its outputs are always read, so that it never waits for room in them.
type process struct {
	cmd     *exec.Cmd
	group   group
	input   *os.File
	outputs []*os.File

	log      *Log
	errors   *Log // Only its standard error.
	messages chan message
	longLine atomic.Bool // Whether a line of its log has been so long that a message at its end would go unseen.

	exited, drained, ended chan struct{}
}

// A message is a line of the protocol, or why there is none.
type message struct {
	line []byte
	err  error
}

// start starts a process whose messages may be so many bytes long.
func start(cmd *exec.Cmd, limit int, log, warnings *Log) (*process, error) {
	var readers, writers []*os.File
	for range 3 {
		r, w, err := os.Pipe()
		if err != nil {
			closeAll(append(readers, writers...)...)
			return nil, err
		}
		readers = append(readers, r)
		writers = append(writers, w)
	}
	defer closeAll(readers[0], writers[1], writers[2])
	p := &process{
		cmd:      cmd,
		input:    writers[0],
		outputs:  readers[1:],
		log:      log,
		errors:   NewLog(nil),
		messages: make(chan message),
		exited:   make(chan struct{}),
		drained:  make(chan struct{}),
		ended:    make(chan struct{}),
	}
	p.cmd.Stdin = readers[0]
	p.cmd.Stdout = writers[1]
	p.cmd.Stderr = writers[2]
	var err error
	p.group, err = startGroup(p.cmd)
	if err != nil {
		closeAll(writers[0], readers[1], readers[2])
		return nil, err
	}
	go func() {
		_ = p.cmd.Wait() // ProcessState says it all.
		p.group.kill()
		close(p.exited)
	}()
	go func() {
		var reading sync.WaitGroup
		reading.Go(func() { p.readOutput(readers[1], limit, warnings) })
		reading.Go(func() { p.readErrors(readers[2]) })
		reading.Wait()
		close(p.drained)
	}()
	return p, nil
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		_ = f.Close() // Nothing is buffered in a pipe's file.
	}
}

func isMessage(line []byte) bool { return bytes.HasPrefix(line, []byte(`{"`)) }

// nearlyMessage matches a line of the log that was surely meant as a message.
var nearlyMessage = regexp.MustCompile(`["']?\b(tours|protocol)["']? ?: ?(\[ ?[\[(]|\[$|1[,}]|1$)`)

func looksLikeMessage(line []byte) bool {
	return bytes.ContainsAny(line, `{"`) && nearlyMessage.Match(line[:min(len(line), 200)]) ||
		bytes.Contains(line, []byte(`{"tours"`))
}

func (p *process) readOutput(from io.Reader, limit int, warnings *Log) {
	defer close(p.messages)
	limitOf := func(start []byte) int {
		if isMessage(start) {
			return limit
		}
		return longestLogLine
	}
	for line := range lines(from, limitOf) {
		if !isMessage(line.text) {
			p.log.add(Output, line)
			if line.cut {
				p.longLine.Store(true)
			}
			if looksLikeMessage(line.text) {
				warnings.warn(topicNotJSON, `A line looks like a message, but does not begin with {", `+
					`so it went to the log. `+
					"Print each message as JSON, on one line of its own. In Python: print(json.dumps(message)).")
			}
			continue
		}
		m := message{line: bytes.Clone(line.text)}
		if line.cut {
			m = message{err: fmt.Errorf("it printed a line of more than %d MB, which is the limit on this instance; "+
				"send fewer tours, or fewer digits", limit>>20)}
		}
		select {
		case p.messages <- m:
		case <-p.ended:
		}
	}
}

func (p *process) readErrors(from io.Reader) {
	for line := range lines(from, func([]byte) int { return longestLogLine }) {
		p.log.add(ErrorOutput, line)
		p.errors.add(ErrorOutput, line)
	}
}

// receive waits for the next message. If the process ends instead, the error says how.
func (p *process) receive(ctx context.Context) ([]byte, error) {
	var drainEnds <-chan time.Time
	for exited := p.exited; ; {
		select {
		case m, open := <-p.messages:
			if !open {
				return nil, p.failure()
			}
			return m.line, m.err
		case <-exited:
			exited = nil
			drainEnds = time.After(drainTime)
		case <-drainEnds:
			return nil, p.failure()
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

func (p *process) failure() error {
	if !within(drainTime, p.exited) {
		return errors.New("it closed its output, which must stay open until its input ends" + p.endOfOutput())
	}
	within(drainTime, p.drained)
	state := p.cmd.ProcessState
	return errors.New(explainExit(state.ExitCode(), state.String()) + "." + p.endOfOutput())
}

func (p *process) succeeded() bool { return within(0, p.exited) && p.cmd.ProcessState.Success() }

// endOfOutput returns the end of its error output, or else of its log, to follow a sentence.
// It is "" if the user has seen that.
func (p *process) endOfOutput() string {
	const most = 20
	last := p.errors.Last(most)
	heading := "\nIts error output ends with:"
	if last == nil {
		last = p.log.Last(most / 4)
		heading = "\nIts output ends with:"
	}
	if last == nil || p.log.echoedAll() {
		return ""
	}
	text := []string{heading}
	for _, line := range last {
		text = append(text, line.Text)
	}
	return strings.Join(text, "\n  ")
}

// end closes its input, gives it some time to exit, and kills what is left. It reports whether it had exited.
func (p *process) end(grace time.Duration) (exited bool) {
	close(p.ended)
	if grace == 0 {
		p.group.kill() // First, so that it does not take the end of its input for a fault.
	}
	closeAll(p.input)
	exited = within(grace, p.exited)
	p.group.kill()
	_ = p.cmd.Process.Kill() // In case it has left the group.
	<-p.exited
	within(drainTime, p.drained)
	closeAll(p.outputs...)
	<-p.drained
	return exited
}

// within reports whether a channel is closed, or comes to be in some time.
func within(wait time.Duration, done <-chan struct{}) bool {
	select {
	case <-done:
		return true
	default:
	}
	select {
	case <-done:
		return true
	case <-time.After(wait):
		return false
	}
}
