// Package browser is the program's side of the page: the events that it hears, the messages that it sends, and links.
//
// The page's side is in internal/dev/web, where types.js has the same types. Both are built into one file,
// so what passes between them may change freely. Links are kept by users, and may not.
package browser

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"sync"

	"github.com/antscope/antscope/internal/base/yield"
)

// Device is the file that the page gives the program for a [Port].
const Device = "/dev/page"

// EventType says what has happened in the page.
type EventType string

// The types of event.
const (
	Started EventType = "start"   // Always the first. It has Line, Files and Size.
	Resized EventType = "size"    // It has Size.
	Key     EventType = "key"     // Text is Bubble Tea's name for the key.
	Pasted  EventType = "text"    // It has Text.
	Mouse   EventType = "mouse"   // It has Action, X and Y.
	Shown   EventType = "shown"   // The last frame is on show, so the page is ready for another.
	Copied  EventType = "copied"  // The last link is on the clipboard.
	Hidden  EventType = "hidden"  // Nobody can see the page.
	Visible EventType = "visible" // It can be seen again.
)

// MouseAction says what the mouse or a finger has done.
type MouseAction string

// The actions of the mouse.
const (
	Press     MouseAction = "press"
	Move      MouseAction = "move" // With the button held.
	Release   MouseAction = "release"
	WheelUp   MouseAction = "up"
	WheelDown MouseAction = "down"
)

// An Event is something that has happened in the page.
type Event struct {
	Type   EventType   `json:"type"`
	Line   string      `json:"line,omitempty"`  // A command line.
	Files  []string    `json:"files,omitempty"` // Those that the user has chosen, in place of a command line.
	Size   Size        `json:"size,omitzero"`
	Text   string      `json:"text,omitempty"`
	Action MouseAction `json:"action,omitempty"`
	X      int         `json:"x,omitempty"`
	Y      int         `json:"y,omitempty"`
}

// Size describes the page's screen.
type Size struct {
	Columns    int  `json:"columns"`
	Rows       int  `json:"rows"`
	CellWidth  int  `json:"cellWidth"` // In device pixels, as are all places in a frame.
	CellHeight int  `json:"cellHeight"`
	Light      bool `json:"light"` // Whether the user prefers a light background.
}

// A Message tells the page one thing.
type Message struct {
	Frame    *Frame `json:"frame,omitempty"`    // Body holds its steps.
	Link     string `json:"link,omitempty"`     // A command line, to be copied as a link.
	Download string `json:"download,omitempty"` // The name of a file to save. Body holds its bytes.
	Closed   bool   `json:"closed,omitempty"`   // The live view has ended.
	Body     []byte `json:"-"`
}

// A Port is the connection to the page. Events come as lines of JSON.
type Port struct {
	Start  Event
	Events <-chan Event // It is closed when the input ends.
	out    io.Writer
	hidden sync.Mutex // Locked while the page is hidden.
}

// Open reads the first event, and goes on reading the others in the background.
func Open(device io.ReadWriter) (*Port, error) {
	// A command without a screen takes no events, so there is room for all that such a command is likely to get.
	events := make(chan Event, 1024)
	p := &Port{Events: events, out: device}
	input := json.NewDecoder(device)
	if err := input.Decode(&p.Start); err != nil {
		return nil, fmt.Errorf("the page did not start the program: %w", err)
	}
	go p.forward(input, events)
	return p, nil
}

func (p *Port) forward(input *json.Decoder, events chan<- Event) {
	defer close(events)
	hidden := false
	setHidden := func(now bool) {
		if now && !hidden {
			p.hidden.Lock()
		} else if hidden && !now {
			p.hidden.Unlock()
		}
		hidden = now
		yield.Rest(hidden)
	}
	defer setHidden(false)
	for {
		var event Event
		if input.Decode(&event) != nil {
			return
		}
		if event.Type == Hidden || event.Type == Visible {
			setHidden(event.Type == Hidden)
			continue
		}
		select {
		case events <- event:
		default:
		}
	}
}

// AwaitVisible returns once the page is not hidden.
func (p *Port) AwaitVisible() {
	p.hidden.Lock()
	defer p.hidden.Unlock()
}

// Send writes the length of a message's header, the header as JSON, and the body, all at once.
// The body starts at a multiple of four bytes, so that the page can read numbers from it in place.
func (p *Port) Send(m Message) error {
	header, err := json.Marshal(m)
	if err != nil {
		return err
	}
	for len(header)%4 != 0 {
		header = append(header, ' ')
	}
	data := make([]byte, 0, 4+len(header)+len(m.Body))
	data = binary.LittleEndian.AppendUint32(data, uint32(len(header)))
	data = append(data, header...)
	data = append(data, m.Body...)
	_, err = p.out.Write(data)
	return err
}
