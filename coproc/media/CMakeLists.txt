target_sources(eveline_model PRIVATE avi.c image.c inflate.c input.c jpeg_pixels.c jpeg_reader.c
               loadimage.c media.c png_reader.c snapshot.c soundtrack.c video.c)
