package browser

// A Frame says what has changed on the screen.
type Frame struct {
	Size    Size              `json:"size"`
	Colours map[string]string `json:"colours,omitempty"` // By the name of a CSS variable. Nil if they are as before.
	Layers  []Layer           `json:"layers"`            // All of them, from the lowest.
	Steps   Range             `json:"steps"`             // Those that draw the rows of characters that have changed.
	Rows    map[int]string    `json:"rows"`              // The text of those rows.

	Hints     []Hint `json:"hints,omitzero"` // Those of the hint line. Nil if they are as before.
	Keys      []Hint `json:"keys,omitzero"`  // All that work now. Nil if they are as before.
	Notice    string `json:"notice"`         // For a screen reader to say.
	Typing    bool   `json:"typing"`         // Whether a prompt is open.
	NeedsText bool   `json:"needsText"`      // Whether it offers nothing to choose, so that the user must type.
	Unsaved   bool   `json:"unsaved"`        // Whether closing the page would lose something.
}

// A Range is where some steps of drawing start and end in a message's body, counted in numbers of four bytes.
type Range [2]int

// A Layer is a canvas that lies beneath the characters.
type Layer struct {
	Name  string `json:"name"`
	Box   [4]int `json:"box"`             // Its left, top, width and height.
	Steps *Range `json:"steps,omitempty"` // Nil if it looks as before.
}

// A Hint is some keys with one meaning, which the page shows as buttons.
type Hint struct {
	Presses []KeyPress `json:"presses"`
	Meaning string     `json:"meaning"`
	Rank    int        `json:"rank"` // Where not all fit, those of the highest rank go first.
	Group   string     `json:"group,omitempty"`
}

// A KeyPress is one key of a hint.
type KeyPress struct {
	Label string `json:"label"`
	Key   string `json:"key"` // Bubble Tea's name for it.
}
