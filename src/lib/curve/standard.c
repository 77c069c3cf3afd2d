#include "curve/standard.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): a long number takes two lines */
static const standard_curve curves[] = {
    {.name = "secp112r1",
     .standard = "SEC 2",
     .p = "0xdb7c2abf62e35e668076bead208b",
     .a = {"0", "0", "0", "-3", "0x659ef8ba043916eede8911702b22"},
     .x = "0x9487239995a5ee76b55f9c2f098",
     .y = "0xa89ce5af8724c0a23e0e0ff77500",
     .order = "0xdb7c2abf62e35e7628dfac6561c5",
     .cofactor = "1"},
    {.name = "secp112r2",
     .standard = "SEC 2",
     .p = "0xdb7c2abf62e35e668076bead208b",
     .a = {"0", "0", "0", "0x6127c24c05f38a0aaaf65c0ef02c", "0x51def1815db5ed74fcc34c85d709"},
     .x = "0x4ba30ab5e892b4e1649dd0928643",
     .y = "0xadcd46f5882e3747def36e956e97",
     .order = "0x36df0aafd8b8d7597ca10520d04b",
     .cofactor = "4"},
    {.name = "secp128r1",
     .standard = "SEC 2",
     .p = "0xfffffffdffffffffffffffffffffffff",
     .a = {"0", "0", "0", "-3", "0xe87579c11079f43dd824993c2cee5ed3"},
     .x = "0x161ff7528b899b2d0c28607ca52c5b86",
     .y = "0xcf5ac8395bafeb13c02da292dded7a83",
     .order = "0xfffffffe0000000075a30d1b9038a115",
     .cofactor = "1"},
    {.name = "secp128r2",
     .standard = "SEC 2",
     .p = "0xfffffffdffffffffffffffffffffffff",
     .a = {"0", "0", "0", "0xd6031998d1b3bbfebf59cc9bbff9aee1",
           "0x5eeefca380d02919dc2c6558bb6d8a5d"},
     .x = "0x7b6aa5d85e572983e6fb32a7cdebc140",
     .y = "0x27b6916a894d3aee7106fe805fc34b44",
     .order = "0x3fffffff7fffffffbe0024720613b5a3",
     .cofactor = "4"},
    {.name = "secp160k1",
     .standard = "SEC 2",
     .p = "0xfffffffffffffffffffffffffffffffeffffac73",
     .a = {"0", "0", "0", "0", "7"},
     .x = "0x3b4c382ce37aa192a4019e763036f4f5dd4d7ebb",
     .y = "0x938cf935318fdced6bc28286531733c3f03c4fee",
     .order = "0x100000000000000000001b8fa16dfab9aca16b6b3",
     .cofactor = "1"},
    {.name = "secp160r1",
     .standard = "SEC 2",
     .p = "0xffffffffffffffffffffffffffffffff7fffffff",
     .a = {"0", "0", "0", "-3", "0x1c97befc54bd7a8b65acf89f81d4d4adc565fa45"},
     .x = "0x4a96b5688ef573284664698968c38bb913cbfc82",
     .y = "0x23a628553168947d59dcc912042351377ac5fb32",
     .order = "0x100000000000000000001f4c8f927aed3ca752257",
     .cofactor = "1"},
    {.name = "secp160r2",
     .standard = "SEC 2",
     .p = "0xfffffffffffffffffffffffffffffffeffffac73",
     .a = {"0", "0", "0", "-3", "0xb4e134d3fb59eb8bab57274904664d5af50388ba"},
     .x = "0x52dcb034293a117e1f4ff11b30f7199d3144ce6d",
     .y = "0xfeaffef2e331f296e071fa0df9982cfea7d43f2e",
     .order = "0x100000000000000000000351ee786a818f3a1a16b",
     .cofactor = "1"},
    {.name = "secp192k1",
     .standard = "SEC 2",
     .p = "0xfffffffffffffffffffffffffffffffffffffffeffffee37",
     .a = {"0", "0", "0", "0", "3"},
     .x = "0xdb4ff10ec057e9ae26b07d0280b7f4341da5d1b1eae06c7d",
     .y = "0x9b2f2f6d9c5628a7844163d015be86344082aa88d95e2f9d",
     .order = "0xfffffffffffffffffffffffe26f2fc170f69466a74defd8d",
     .cofactor = "1"},
    {.name = "secp224k1",
     .standard = "SEC 2",
     .p = "0xfffffffffffffffffffffffffffffffffffffffffffffffeffffe56d",
     .a = {"0", "0", "0", "0", "5"},
     .x = "0xa1455b334df099df30fc28a169a467e9e47075a90f7e650eb6b7a45c",
     .y = "0x7e089fed7fba344282cafbd6f7e319f7c0b0bd59e2ca4bdb556d61a5",
     .order = "0x10000000000000000000000000001dce8d2ec6184caf0a971769fb1f7",
     .cofactor = "1"},
    {.name = "secp256k1",
     .standard = "SEC 2",
     .p = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f",
     .a = {"0", "0", "0", "0", "7"},
     .x = "0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798",
     .y = "0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8",
     .order = "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141",
     .cofactor = "1"},
    {.name = "P-192",
     .aliases = {"secp192r1", "NIST P-192", "prime192v1"},
     .standard = "FIPS 186-4",
     .p = "0xfffffffffffffffffffffffffffffffeffffffffffffffff",
     .a = {"0", "0", "0", "-3", "0x64210519e59c80e70fa7e9ab72243049feb8deecc146b9b1"},
     .x = "0x188da80eb03090f67cbf20eb43a18800f4ff0afd82ff1012",
     .y = "0x7192b95ffc8da78631011ed6b24cdd573f977a11e794811",
     .order = "0xffffffffffffffffffffffff99def836146bc9b1b4d22831",
     .cofactor = "1"},
    {.name = "P-224",
     .aliases = {"secp224r1", "NIST P-224"},
     .standard = "FIPS 186-4",
     .p = "0xffffffffffffffffffffffffffffffff000000000000000000000001",
     .a = {"0", "0", "0", "-3", "0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4"},
     .x = "0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21",
     .y = "0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34",
     .order = "0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3d",
     .cofactor = "1"},
    {.name = "P-256",
     .aliases = {"secp256r1", "NIST P-256", "prime256v1"},
     .standard = "FIPS 186-4",
     .p = "0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff",
     .a = {"0", "0", "0", "-3",
           "0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b"},
     .x = "0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296",
     .y = "0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5",
     .order = "0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551",
     .cofactor = "1"},
    {.name = "P-384",
     .aliases = {"secp384r1", "NIST P-384"},
     .standard = "FIPS 186-4",
     .p = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff"
          "0000000000000000ffffffff",
     .a = {"0", "0", "0", "-3",
           "0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d"
           "8a2ed19d2a85c8edd3ec2aef"},
     .x = "0xaa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25d"
          "bf55296c3a545e3872760ab7",
     .y = "0x3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce"
          "1d7e819d7a431d7c90ea0e5f",
     .order = "0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db2"
              "48b0a77aecec196accc52973",
     .cofactor = "1"},
    {.name = "P-521",
     .aliases = {"secp521r1", "NIST P-521"},
     .standard = "FIPS 186-4",
     .p = "0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
          "fffffffffffffffffffffffffffffffffffffffffffffffffffffffffff",
     .a = {"0", "0", "0", "-3",
           "0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e1561939"
           "51ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00"},
     .x = "0xc6858e06b70404e9cd9e3ecb662395b4429c648139053fb521f828af606b4d3dbaa14b5e"
          "77efe75928fe1dc127a2ffa8de3348b3c1856a429bf97e7e31c2e5bd66",
     .y = "0x11839296a789a3bc0045c8a5fb42c7d1bd998f54449579b446817afbd17273e662c97ee7"
          "2995ef42640c550b9013fad0761353c7086a272c24088be94769fd16650",
     .order = "0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868"
              "783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409",
     .cofactor = "1"},
    {.name = "brainpoolP160r1",
     .standard = "RFC 5639",
     .p = "0xe95e4a5f737059dc60dfc7ad95b3d8139515620f",
     .a = {"0", "0", "0", "0x340e7be2a280eb74e2be61bada745d97e8f7c300",
           "0x1e589a8595423412134faa2dbdec95c8d8675e58"},
     .x = "0xbed5af16ea3f6a4f62938c4631eb5af7bdbcdbc3",
     .y = "0x1667cb477a1a8ec338f94741669c976316da6321",
     .order = "0xe95e4a5f737059dc60df5991d45029409e60fc09",
     .cofactor = "1"},
    {.name = "brainpoolP192r1",
     .standard = "RFC 5639",
     .p = "0xc302f41d932a36cda7a3463093d18db78fce476de1a86297",
     .a = {"0", "0", "0", "0x6a91174076b1e0e19c39c031fe8685c1cae040e5c69a28ef",
           "0x469a28ef7c28cca3dc721d044f4496bcca7ef4146fbf25c9"},
     .x = "0xc0a0647eaab6a48753b033c56cb0f0900a2f5c4853375fd6",
     .y = "0x14b690866abd5bb88b5f4828c1490002e6773fa2fa299b8f",
     .order = "0xc302f41d932a36cda7a3462f9e9e916b5be8f1029ac4acc1",
     .cofactor = "1"},
    {.name = "brainpoolP224r1",
     .standard = "RFC 5639",
     .p = "0xd7c134aa264366862a18302575d1d787b09f075797da89f57ec8c0ff",
     .a = {"0", "0", "0", "0x68a5e62ca9ce6c1c299803a6c1530b514e182ad8b0042a59cad29f43",
           "0x2580f63ccfe44138870713b1a92369e33e2135d266dbb372386c400b"},
     .x = "0xd9029ad2c7e5cf4340823b2a87dc68c9e4ce3174c1e6efdee12c07d",
     .y = "0x58aa56f772c0726f24c6b89e4ecdac24354b9e99caa3f6d3761402cd",
     .order = "0xd7c134aa264366862a18302575d0fb98d116bc4b6ddebca3a5a7939f",
     .cofactor = "1"},
    {.name = "brainpoolP256r1",
     .standard = "RFC 5639",
     .p = "0xa9fb57dba1eea9bc3e660a909d838d726e3bf623d52620282013481d1f6e5377",
     .a = {"0", "0", "0", "0x7d5a0975fc2c3057eef67530417affe7fb8055c126dc5c6ce94a4b44f330b5d9",
           "0x26dc5c6ce94a4b44f330b5d9bbd77cbf958416295cf7e1ce6bccdc18ff8c07b6"},
     .x = "0x8bd2aeb9cb7e57cb2c4b482ffc81b7afb9de27e1e3bd23c23a4453bd9ace3262",
     .y = "0x547ef835c3dac4fd97f8461a14611dc9c27745132ded8e545c1d54c72f046997",
     .order = "0xa9fb57dba1eea9bc3e660a909d838d718c397aa3b561a6f7901e0e82974856a7",
     .cofactor = "1"},
    {.name = "brainpoolP320r1",
     .standard = "RFC 5639",
     .p = "0xd35e472036bc4fb7e13c785ed201e065f98fcfa6f6f40def4f92b9ec7893ec28fcd412b1"
          "f1b32e27",
     .a = {"0", "0", "0",
           "0x3ee30b568fbab0f883ccebd46d3f3bb8a2a73513f5eb79da66190eb085ffa9f492f375a9"
           "7d860eb4",
           "0x520883949dfdbc42d3ad198640688a6fe13f41349554b49acc31dccd884539816f5eb4ac"
           "8fb1f1a6"},
     .x = "0x43bd7e9afb53d8b85289bcc48ee5bfe6f20137d10a087eb6e7871e2a10a599c710af8d0d"
          "39e20611",
     .y = "0x14fdd05545ec1cc8ab4093247f77275e0743ffed117182eaa9c77877aaac6ac7d35245d1"
          "692e8ee1",
     .order = "0xd35e472036bc4fb7e13c785ed201e065f98fcfa5b68f12a32d482ec7ee8658e98691555b"
              "44c59311",
     .cofactor = "1"},
    {.name = "brainpoolP384r1",
     .standard = "RFC 5639",
     .p = "0x8cb91e82a3386d280f5d6f7e50e641df152f7109ed5456b412b1da197fb71123acd3a729"
          "901d1a71874700133107ec53",
     .a = {"0", "0", "0",
           "0x7bc382c63d8c150c3c72080ace05afa0c2bea28e4fb22787139165efba91f90f8aa5814a"
           "503ad4eb04a8c7dd22ce2826",
           "0x4a8c7dd22ce28268b39b55416f0447c2fb77de107dcd2a62e880ea53eeb62d57cb439029"
           "5dbc9943ab78696fa504c11"},
     .x = "0x1d1c64f068cf45ffa2a63a81b7c13f6b8847a3e77ef14fe3db7fcafe0cbd10e8e826e034"
          "36d646aaef87b2e247d4af1e",
     .y = "0x8abe1d7520f9c2a45cb1eb8e95cfd55262b70b29feec5864e19c054ff99129280e464621"
          "7791811142820341263c5315",
     .order = "0x8cb91e82a3386d280f5d6f7e50e641df152f7109ed5456b31f166e6cac0425a7cf3ab6af"
              "6b7fc3103b883202e9046565",
     .cofactor = "1"},
    {.name = "brainpoolP512r1",
     .standard = "RFC 5639",
     .p = "0xaadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca703308717d4d9b00"
          "9bc66842aecda12ae6a380e62881ff2f2d82c68528aa6056583a48f3",
     .a = {"0", "0", "0",
           "0x7830a3318b603b89e2327145ac234cc594cbdd8d3df91610a83441caea9863bc2ded5d5a"
           "a8253aa10a2ef1c98b9ac8b57f1117a72bf2c7b9e7c1ac4d77fc94ca",
           "0x3df91610a83441caea9863bc2ded5d5aa8253aa10a2ef1c98b9ac8b57f1117a72bf2c7b9"
           "e7c1ac4d77fc94cadc083e67984050b75ebae5dd2809bd638016f723"},
     .x = "0x81aee4bdd82ed9645a21322e9c4c6a9385ed9f70b5d916c1b43b62eef4d0098eff3b1f78"
          "e2d0d48d50d1687b93b97d5f7c6d5047406a5e688b352209bcb9f822",
     .y = "0x7dde385d566332ecc0eabfa9cf7822fdf209f70024a57b1aa000c55b881f8111b2dcde49"
          "4a5f485e5bca4bd88a2763aed1ca2b2fa8f0540678cd1e0f3ad80892",
     .order = "0xaadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca70330870553e5c41"
              "4ca92619418661197fac10471db1d381085ddaddb58796829ca90069",
     .cofactor = "1"},
    {.name = "Curve25519",
     .aliases = {"X25519"},
     .standard = "RFC 7748",
     .p = "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed",
     .a = {"0", "486662", "0", "1", "0"},
     .x = "9",
     .y = "0x20ae19a1b8a086b4e01edd2c7748d14c923d4d7e6d7c61b229e9c5a27eced3d9",
     .order = "0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed",
     .cofactor = "8"},
    {.name = "Curve448",
     .aliases = {"X448"},
     .standard = "RFC 7748",
     .p = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffffffffffff"
          "ffffffffffffffffffffffffffffffffffffffff",
     .a = {"0", "156326", "0", "1", "0"},
     .x = "5",
     .y = "0x7d235d1295f5b1f66c98ab6e58326fcecbae5d34f55545d060f75dc28df3f6edb8027e23"
          "46430d211312c4b150677af76fd7223d457b5b1a",
     .order = "0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffff7cca23e9c44edb49"
              "aed63690216cc2728dc58f552378c292ab5844f3",
     .cofactor = "4"},
    {.name = "SM2",
     .aliases = {"sm2p256v1", "curveSM2"},
     .standard = "GB/T 32918",
     .p = "0xfffffffeffffffffffffffffffffffffffffffff00000000ffffffffffffffff",
     .a = {"0", "0", "0", "-3",
           "0x28e9fa9e9d9f5e344d5a9e4bcf6509a7f39789f515ab8f92ddbcbd414d940e93"},
     .x = "0x32c4ae2c1f1981195f9904466a39c9948fe30bbff2660be1715a4589334c74c7",
     .y = "0xbc3736a2f4f6779c59bdcee36b692153d0a9877cc62a474002df32e52139f0a0",
     .order = "0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123",
     .cofactor = "1"},
    {.name = "FRP256v1",
     .aliases = {"ANSSI FRP256v1"},
     .standard = "ANSSI, 2011",
     .p = "0xf1fd178c0b3ad58f10126de8ce42435b3961adbcabc8ca6de8fcf353d86e9c03",
     .a = {"0", "0", "0", "-3",
           "0xee353fca5428a9300d4aba754a44c00fdfec0c9ae4b1a1803075ed967b7bb73f"},
     .x = "0xb6b3d4c356c139eb31183d4749d423958c27d2dcaf98b70164c97a2dd98f5cff",
     .y = "0x6142e0f7c8b204911f9271f0f3ecef8c2701c307e8e4c9e183115a1554062cfb",
     .order = "0xf1fd178c0b3ad58f10126de8ce42435b53dc67e140d2bf941ffdd459c6d655e1",
     .cofactor = "1"},
    {.name = "BN254",
     .aliases = {"alt_bn128", "bn128"},
     .standard = "EIP-196",
     .p = "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47",
     .a = {"0", "0", "0", "0", "3"},
     .x = "1",
     .y = "2",
     .order = "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001",
     .cofactor = "1"},
    {.name = "BLS12-381",
     .aliases = {"BLS12-381 G1"},
     .standard = "the Zcash protocol specification",
     .p = "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffe"
          "b153ffffb9feffffffffaaab",
     .a = {"0", "0", "0", "0", "4"},
     .x = "0x17f1d3a73197d7942695638c4fa9ac0fc3688c4f9774b905a14e3a3f171bac586c55e83f"
          "f97a1aeffb3af00adb22c6bb",
     .y = "0x8b3f481e3aaa0f1a09e30ed741d8ae4fcf5e095d5d00af600db18cb2c04b3edd03cc744a"
          "2888ae40caa232946c5e7e1",
     .order = "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
     .cofactor = "0x396c8c005555e1568c00aaab0000aaab"},
    {.name = "Pallas",
     .standard = "the Zcash protocol specification",
     .p = "0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001",
     .a = {"0", "0", "0", "0", "5"},
     .x = "0x40000000000000000000000000000000224698fc094cf91b992d30ed00000000",
     .y = "2",
     .order = "0x40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001",
     .cofactor = "1"},
    {.name = "Vesta",
     .standard = "the Zcash protocol specification",
     .p = "0x40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001",
     .a = {"0", "0", "0", "0", "5"},
     .x = "0x40000000000000000000000000000000224698fc0994a8dd8c46eb2100000000",
     .y = "2",
     .order = "0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001",
     .cofactor = "1"},
};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

/* The names of each row are separated by commas. */
static const struct {
    standard_kind kind;
    const char *names;
} others[] = {
    {STANDARD_EDWARDS,
     "Ed25519,edwards25519,Ed448,edwards448,Ed448-Goldilocks,Curve1174,Curve41417,"
     "E-222,E-382,E-521,Jubjub,Baby Jubjub,Bandersnatch"},
    {STANDARD_BINARY, "K-163,K-233,K-283,K-409,K-571,B-163,B-233,B-283,B-409,B-571,"
                      "NIST K-163,NIST K-233,NIST K-283,NIST K-409,NIST K-571,"
                      "NIST B-163,NIST B-233,NIST B-283,NIST B-409,NIST B-571,"
                      "sect113r1,sect113r2,sect131r1,sect131r2,sect163k1,sect163r1,sect163r2,"
                      "sect193r1,sect193r2,sect233k1,sect233r1,sect239k1,sect283k1,sect283r1,"
                      "sect409k1,sect409r1,sect571k1,sect571r1"},
    {STANDARD_EXTENSION, "FourQ,BLS12-381 G2,BN254 G2"},
};

/* The next character that matters in a name, in lower case, or −1 at its end. */
static int next_letter(const char **at, const char *end)
{
    while (*at < end) {
        const int c = (unsigned char)*(*at)++;
        if (c != '-' && c != '_' && c != ' ')
            return (unsigned char)ascii_lower((char)c);
    }
    return -1;
}

static bool is_among(const char *name, size_t length, const char *names)
{
    while (names != NULL) {
        const char *const end = names + strcspn(names, ",");
        const char *typed = name;
        for (int c; (c = next_letter(&typed, name + length)) == next_letter(&names, end);)
            if (c < 0)
                return true;
        names = *end == ',' ? end + 1 : NULL;
    }
    return false;
}

const standard_edwards *standard_edwards_named(const char *name, size_t length)
{
    static const standard_edwards rows[] = {
        {"Ed25519", "edwards25519", "RFC 7748",
         "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed", "-1",
         "0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3"},
        {"Ed448", "edwards448,Ed448-Goldilocks", "RFC 7748",
         ("0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffe"
          "ffffffffffffffffffffffffffffffffffffffffffffffffffffffff"),
         "1", "-39081"}};
    for (const standard_edwards *row = rows; row < rows + LENGTH_OF(rows); row++)
        if (is_among(name, length, row->name) || is_among(name, length, row->aliases))
            return row;
    return NULL;
}

const standard_curve *standard_curve_at(size_t index)
{
    return index < LENGTH_OF(curves) ? &curves[index] : NULL;
}

const standard_curve *standard_curve_named(const char *name, size_t length)
{
    for (const standard_curve *row = curves; row < curves + LENGTH_OF(curves); row++) {
        if (is_among(name, length, row->name))
            return row;
        for (size_t i = 0; i < STANDARD_ALIASES; i++)
            if (is_among(name, length, row->aliases[i]))
                return row;
    }
    return NULL;
}

standard_kind standard_kind_of(const char *name, size_t length)
{
    for (size_t i = 0; i < LENGTH_OF(others); i++)
        if (is_among(name, length, others[i].names))
            return others[i].kind;
    return standard_curve_named(name, length) != NULL ? STANDARD_PRIME_FIELD : STANDARD_UNKNOWN;
}
