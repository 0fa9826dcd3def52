// Package report writes the results of a run, for people and for programs.
package report

import (
	"bufio"
	"fmt"
	"strconv"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/solver"
)

// Trace is a CSV file with a row for each iteration.
type Trace struct {
	file *safefile.File
	out  *bufio.Writer
	row  []byte
}

// NewTrace starts a trace. Nothing appears at its path until Commit.
func NewTrace(path string) (*Trace, error) {
	file, err := safefile.Create(path)
	if err != nil {
		return nil, err
	}
	return &Trace{file: file, out: bufio.NewWriter(file)}, nil
}

// Observe writes a row.
func (t *Trace) Observe(p solver.Progress, settings []solver.Setting) error {
	t.row = t.row[:0]
	if p.Iteration == 1 {
		t.row = append(t.row, "iteration,best,iteration_best,mean,nats,branching"...)
		for _, s := range settings {
			t.row = append(append(t.row, ','), s.Name...)
		}
		t.row = append(t.row, '\n')
	}
	t.row = strconv.AppendInt(t.row, int64(p.Iteration), 10)
	for _, v := range []float64{p.Best, p.IterationBest, p.Mean, p.NATS, p.Branching} {
		t.row = append(t.row, ',')
		if stats.Finite(v) {
			t.row = strconv.AppendFloat(t.row, v, 'f', -1, 64)
		}
	}
	for _, s := range settings {
		t.row = append(append(t.row, ','), s.Format(s.Value)...)
	}
	if _, err := t.out.Write(append(t.row, '\n')); err != nil {
		return fmt.Errorf("cannot write the trace: %w", err)
	}
	return nil
}

// Commit puts the finished trace in place.
func (t *Trace) Commit() error {
	if err := t.out.Flush(); err != nil {
		return fmt.Errorf("cannot write the trace: %w", err)
	}
	return t.file.Commit()
}

// Discard drops the trace, unless it has been committed.
func (t *Trace) Discard() { t.file.Discard() }
