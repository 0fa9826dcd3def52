package yield

import "io"

// Writer returns a writer that calls [Now] before each write. It is for an encoder that works long in one call.
func Writer(w io.Writer) io.Writer { return writer{w} }

type writer struct{ io.Writer }

func (w writer) Write(data []byte) (int, error) {
	Now()
	return w.Writer.Write(data)
}
