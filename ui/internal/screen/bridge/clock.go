package bridge

import (
	"math"
	"time"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/message"
)

const (
	ticksPerIteration = 5 // This turns the pace of a run into that of the bridge.
	maxTicksPerFrame  = 100
)

// frameDue says that it is time for the ticks that the pace allows since a moment.
type frameDue struct {
	message.Base
	since time.Time
}

// scheduleFrame asks for the next frame, unless the experiment is paused or has already asked.
func (b *model) scheduleFrame() message.Msg {
	if b.paused || b.next != nil {
		return nil
	}
	next := &frameDue{since: time.Now()}
	b.next = next
	if b.rush {
		return message.Work(func() message.Msg { return next })
	}
	return message.Timer{Delay: live.FrameTime, Then: next}
}

// advance does the ticks for some time that has passed.
func (b *model) advance(elapsed time.Duration) {
	b.due += b.env.Runs.Pace() * ticksPerIteration * elapsed.Seconds()
	if b.rush || b.due > maxTicksPerFrame || math.IsNaN(b.due) { // An infinite pace times 0 is NaN.
		b.due = maxTicksPerFrame
	}
	for b.due >= 1 && !b.paused {
		b.tick()
		b.due--
	}
	b.due = math.Mod(b.due, 1)
}

func (b *model) tick() {
	b.Step()
	if b.Tick == b.pauseAt {
		b.paused = true
		b.rush = false
	}
	b.recordShare()
}

func (b *model) Paused() bool { return b.paused }

func (b *model) Reached(tick int) bool { return b.paused && b.Tick >= tick }

func (b *model) Speed(pace float64) string {
	if math.IsInf(pace, 1) {
		return b.env.Runs.Speed(pace)
	}
	return format.Digits(pace*ticksPerIteration, 4) + " ticks/s"
}
