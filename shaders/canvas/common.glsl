// Common: whatever stands here comes before the image and each of the four buffers.
