package terminal

import (
	"bytes"
	"os"
	"regexp"
	"slices"
	"sync/atomic"
	"time"
)

var (
	// anyReply is a colour, a word on Kitty images, attributes, a size, a status or the cursor's place.
	anyReply = regexp.MustCompile(`\x1b(\]11;[^\a\x1b]*(\a|\x1b\\)|_G[^\x1b]*\x1b\\|\[\?[\d;]*[cS]|\[[\d;]+[tnR])`)
	// replyStart is the start of any of them or of a key, at the end of what has been read.
	replyStart = regexp.MustCompile(`\x1b(\](1(1(;[^\a\x1b]*\x1b?)?)?)?|_(G[^\x1b]*\x1b?)?|\[[?<\d;]*)?$`)
)

// AskStatus follows every question. Its reply ends the wait for those that are ignored.
const (
	AskStatus   = "\x1b[5n"
	StatusReply = "\x1b[0n"
)

// sift divides what a terminal has sent into keys, replies, and an end that may be the start of a reply.
func sift(data []byte) (keys []byte, replies []string, unfinished []byte) {
	for _, reply := range anyReply.FindAll(data, -1) {
		replies = append(replies, string(reply))
	}
	if last := anyReply.FindAllIndex(data, -1); last != nil {
		end := last[len(last)-1][1]
		keys = anyReply.ReplaceAll(data[:end], nil)
		data = data[end:]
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
	heard      atomic.Bool // Whether the terminal has ever answered.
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
		keys, replies, unfinished := sift(append(in.unfinished, p[:n]...))
		in.hand(replies)
		in.unfinished = unfinished
		if len(unfinished) > 0 && (len(unfinished) > half || !readable(in.File, in.patience())) { // It was no reply after all.
			keys = append(keys, unfinished...)
			in.unfinished = nil
		}
		if len(keys) > 0 || len(in.unfinished) == 0 {
			return copy(p, keys), nil
		}
	}
}

// patience returns how long to wait for the rest of what has been held back.
func (in *Input) patience() time.Duration {
	switch {
	case len(in.unfinished) == 1 && !in.expected.Load():
		return 0
	case len(in.unfinished) == 1 && !in.heard.Load():
		return 80 * time.Millisecond // The terminal may never answer, and its escape key must not feel slow.
	}
	return 400 * time.Millisecond
}

func (in *Input) hand(replies []string) {
	for _, reply := range replies {
		in.heard.Store(true)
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
func (in *Input) Drain() {
	var seen []byte
	for in.expected.Load() && in.heard.Load() && !bytes.Contains(seen, []byte(StatusReply)) && readable(in.File, 3*time.Second) {
		var buffer [256]byte
		n, err := in.File.Read(buffer[:])
		if err != nil {
			return
		}
		seen = append(append(seen, in.unfinished...), buffer[:n]...)
		in.unfinished = nil
	}
}
