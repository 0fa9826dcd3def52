// Package own lets antscope's own packages use more of instances and solver than other modules can.
// Whatever those two export is promised for good, so the rest is behind methods that take a [Key].
package own

// Key opens the Internal methods. No other module can name this type.
type Key struct{ _ struct{} }

// Use is the key.
var Use Key

// Reading says how a file was read. What does not apply is empty, as all of it is for a built-in instance.
type Reading struct {
	Format   string `json:"format,omitempty"` // "TSPLIB", "points" or "matrix".
	Encoding string `json:"encoding,omitempty"`
	Gzip     bool   `json:"gzip,omitempty"`
	// Separator names what stands between the cells of a table, such as "comma".
	Separator    string `json:"separator,omitempty"`
	DecimalComma bool   `json:"decimal_comma,omitempty"`
	// Columns has the role of each column of a table of points, as --columns would give them.
	Columns string `json:"columns,omitempty"`
}

// Edit is one change to the cities of an instance.
type Edit struct {
	Action string     `json:"action"` // "add", "move" or "remove".
	City   int        `json:"city"`   // Cities after it move up or down by one.
	At     [3]float64 `json:"at,omitzero"`
	ID     int        `json:"id,omitempty"`
	Name   string     `json:"name,omitempty"`
	// Cluster names the cluster of an added city. Without it, the city joins that of its nearest city.
	Cluster string `json:"cluster,omitempty"`
}

// EditCommand is the name of the solver command that changes the cities. Its value is an [Edit] as JSON.
const EditCommand = "edit"
