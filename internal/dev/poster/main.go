//go:build unix

// Poster makes the README's picture, by running the real program on an emulated terminal.
//
//	go build . && go run ./internal/dev/poster ./antscope docs/dashboard.png
package main

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"log"
	"os"
	"os/exec"

	"github.com/charmbracelet/x/vt"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/dev/ptyrun"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: picture ANTSCOPE FILE.png")
	}
	if err := shoot(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func shoot(program, path string) error {
	cmd := exec.Command(program, "-a", "aacs", "--seed", "3", "--at", "380:q0=0.7", "--iterations", "560", "--pace", "500")
	terminal, err := ptyrun.Start(cmd, 140, 40, paper)
	if err != nil {
		return err
	}
	defer terminal.Wait()
	defer cmd.Process.Kill()
	_, stopped := terminal.Await("Stopped by")
	_, calm := terminal.Await(`\? help`)
	painter, err := newPainter()
	if err = errors.Join(stopped, calm, err); err != nil {
		return err
	}
	var picture image.Image
	terminal.Look(func(screen *vt.Emulator) { picture = painter.paint(screen) })
	var data bytes.Buffer
	if err := png.Encode(&data, picture); err != nil {
		return err
	}
	return safefile.Write(path, data.Bytes())
}
