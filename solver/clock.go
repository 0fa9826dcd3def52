package solver

import (
	"math"
	"time"
)

// A clock measures how long a run has been going, and holds it to its pace.
type clock struct {
	running bool
	since   time.Time     // When it last began to run.
	before  time.Duration // How long it had run until then.
	waited  time.Duration // How much of all that it spent waiting for its pace.

	interval time.Duration // Between iterations, or 0 for no limit.
	last     time.Time     // When the last iteration was due.
}

func (c *clock) elapsed() time.Duration {
	if !c.running {
		return c.before
	}
	return c.before + time.Since(c.since)
}

// worked returns the time spent on solving.
func (c *clock) worked() time.Duration { return c.elapsed() - c.waited }

func (c *clock) setRunning(running bool) {
	c.before = c.elapsed()
	c.since = time.Now()
	c.running = running
}

func (c *clock) setPace(perSecond float64) {
	if perSecond > 0 {
		c.interval = time.Duration(float64(time.Second) / max(perSecond, 1e-3))
	}
}

// untilNext returns how long to wait before the next iteration.
func (c *clock) untilNext() time.Duration {
	switch {
	case !c.running:
		return math.MaxInt64
	case c.interval == 0:
		return 0
	}
	return time.Until(c.last.Add(c.interval))
}

// tick notes that an iteration starts. A little lateness, such as that of a coarse
// timer, is made up for; a long stall is not, or the run would race afterwards.
func (c *clock) tick() {
	if c.interval == 0 {
		return
	}
	c.last = c.last.Add(c.interval)
	if late := time.Since(c.last); late < 0 || late > 50*time.Millisecond {
		c.last = time.Now()
	}
}
