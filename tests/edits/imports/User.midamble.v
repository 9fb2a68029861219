Definition pick := tt.
