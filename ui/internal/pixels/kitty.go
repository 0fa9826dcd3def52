package pixels

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"image"

	"github.com/charmbracelet/x/ansi"
)

// kitty sends images in Kitty's protocol. The screen is divided into tiles that each keep
// one id, so a new image replaces the old one, and the terminal's memory does not grow.
type kitty struct {
	buffer []byte
	packed bytes.Buffer
	packer *zlib.Writer
}

var kittyTile = image.Pt(12, 4)

func (*kitty) eraseAll() string { return ansi.KittyGraphics(nil, "a=d", "d=A", "q=2") }

func (k *kitty) send(out *bytes.Buffer, s *screen) {
	id := 0
	for tile := range s.tiles(kittyTile) {
		id++
		if s.around(tile, func(_, stale bool) bool { return stale }).Empty() {
			continue
		}
		shown := s.around(tile, func(hasImage, _ bool) bool { return hasImage })
		if shown.Empty() {
			out.WriteString(ansi.KittyGraphics(nil, "a=d", "d=I", "q=2", fmt.Sprint("i=", id)))
			continue
		}
		pixels := s.cut(k.buffer, shown)
		k.buffer = pixels.Pix
		out.WriteString(ansi.CursorPosition(shown.Min.X+1, shown.Min.Y+1))
		k.write(out, id, pixels)
	}
}

func (k *kitty) write(out *bytes.Buffer, id int, pixels *image.RGBA) {
	const chunk = 4096
	k.packed.Reset()
	if k.packer == nil {
		k.packer, _ = zlib.NewWriterLevel(nil, zlib.BestSpeed) // The level is valid.
	}
	k.packer.Reset(&k.packed)
	_, _ = k.packer.Write(pixels.Pix) // A buffer takes everything.
	_ = k.packer.Close()
	options := fmt.Sprintf("a=T,f=32,o=z,s=%d,v=%d,i=%d,p=1,C=1,q=2", pixels.Rect.Dx(), pixels.Rect.Dy(), id)
	payload := base64.StdEncoding.AppendEncode(nil, k.packed.Bytes())
	for len(payload) > chunk {
		out.WriteString(ansi.KittyGraphics(payload[:chunk], options, "m=1"))
		payload = payload[chunk:]
		options = "q=2" // Only the first chunk describes the image.
	}
	out.WriteString(ansi.KittyGraphics(payload, options, "m=0"))
}
