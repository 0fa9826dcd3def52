package terminal

import (
	"bytes"
	"os"
	"regexp"
	"slices"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/x/ansi"
)

var (
	anyReply = regexp.MustCompile(`\x1b(` +
		`\]11;[^\a\x1b]*(\a|\x1b\\)` + // A colour.
		`|(_G|P>\|)[^\x1b]*\x1b\\` + // An answer about Kitty images, or a name.
		`|\[[?>][\d;]*[cS]` + // Attributes.
		`|\[[\d;]+[tnR])`) // A size, a status or the cursor's place.

	// replyStart is the start of any of those or of a key, at the end of what has been read.
	replyStart = regexp.MustCompile(`\x1b(` +
		`\](1(1(;[^\a\x1b]*\x1b?)?)?)?` +
		`|_(G[^\x1b]*\x1b?)?` +
		`|P(>(\|[^\x1b]*\x1b?)?)?` +
		`|\[[?<>\d;]*)?$`)
)

// AskStatus follows every question. Its reply ends the wait for those that are ignored.
const (
	AskStatus   = "\x1b[5n"
	StatusReply = "\x1b[0n"
)

// splitInput divides what a terminal has sent into keys, replies, and an end that may be the start of a reply.
func splitInput(data []byte) (keys []byte, replies []string, unfinished []byte) {
	for {
		at := anyReply.FindIndex(data)
		if at == nil {
			break
		}
		keys = append(keys, data[:at[0]]...)
		replies = append(replies, string(data[at[0]:at[1]]))
		data = data[at[1]:]
	}
	start := len(data)
	if at := replyStart.FindIndex(data); at != nil {
		start = at[0]
	}
	return append(keys, data[:start]...), replies, slices.Clone(data[start:])
}

// Input is the terminal's keyboard, without its replies, however late they come and however they are split.
type Input struct {
	*os.File
	Replies chan string // Those that nobody takes are dropped.

	unfinished []byte
	expected   atomic.Bool // Whether a question is unanswered.
	answers    atomic.Bool // Whether the terminal has ever answered.
}

// Keyboard returns the input of a terminal that has been probed, or nil where it cannot be asked anything.
func (t Terminal) Keyboard(probed Traits) *Input {
	if t.Device == nil {
		return nil
	}
	in := &Input{File: t.Device, Replies: make(chan string, 16), unfinished: []byte(probed.unfinished)}
	in.Expect(probed.overdue)
	in.answers.Store(!probed.overdue)
	return in
}

// Expect says whether a question is unanswered. While one is, even an escape by itself may be the start of the reply.
func (in *Input) Expect(expected bool) { in.expected.Store(expected) }

// Read returns only keys, and so may return none.
func (in *Input) Read(p []byte) (int, error) {
	half := len(p) / 2 // Room for what is read, and as much for what was held back.
	for {
		n, err := in.File.Read(p[:half])
		if err != nil {
			return 0, err
		}
		keys, replies, unfinished := splitInput(append(in.unfinished, p[:n]...))
		in.deliver(replies)
		in.unfinished = unfinished
		if len(unfinished) > 0 && (len(unfinished) > half || !readable(in.File, in.timeout())) {
			// It was no reply after all.
			keys = append(keys, unfinished...)
			in.unfinished = nil
		}
		if len(keys) > 0 || len(in.unfinished) == 0 {
			return copy(p, keys), nil
		}
	}
}

// timeout returns how long to wait for the rest of what has been held back.
func (in *Input) timeout() time.Duration {
	switch {
	case len(in.unfinished) == 1 && !in.expected.Load():
		return 0
	case len(in.unfinished) == 1 && !in.answers.Load():
		return 80 * time.Millisecond // The terminal may never answer, and its escape key must not feel slow.
	}
	return 400 * time.Millisecond
}

func (in *Input) deliver(replies []string) {
	for _, reply := range replies {
		in.answers.Store(true)
		if reply == StatusReply || cursorReply.MatchString(reply) {
			in.Expect(false)
		}
		select {
		case in.Replies <- reply:
		default:
		}
	}
}

// Drain reads what is left of the replies, once nothing else reads, so that they are not typed into the shell.
// A reply may have been lost, so it waits no longer than a time in all, and ctrl+c ends the wait.
func (in *Input) Drain(within time.Duration) {
	if !in.expected.Load() || !in.answers.Load() {
		return
	}
	readUntil(in.File, in.unfinished, within, func(read []byte) bool {
		return bytes.Contains(read, []byte(StatusReply)) || bytes.IndexByte(read, ansi.ETX) >= 0
	})
	in.unfinished = nil
}

// readUntil adds to what has been read until that is complete, the time is up or the device fails.
func readUntil(device *os.File, read []byte, within time.Duration, complete func([]byte) bool) []byte {
	deadline := time.Now().Add(within)
	buffer := make([]byte, 256)
	for !complete(read) && time.Now().Before(deadline) && readable(device, time.Until(deadline)) {
		n, err := device.Read(buffer)
		if err != nil {
			break
		}
		read = append(read, buffer[:n]...)
	}
	return read
}
